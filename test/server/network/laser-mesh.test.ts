import { describe, expect, test } from 'vitest';
import { Random } from '../../../server/common/random.ts';
import { HOUR_MS } from '../../../server/common/time.ts';
import { LaserMesh } from '../../../server/network/laser-mesh.ts';
import { bundled, START_MS } from '../orbit/samples.ts';
import { apartKm, delaysMsFrom, hopMs, SETTINGS, skyAt, walker } from './oracle.ts';

/** What interpolated positions can add up to over a path. */
const ROUNDING_MS = 0.01;

/** Random messages, each with its path and with the least delay over the links that work. */
function sendAround(sets, settings, { moments, failedShare }) {
  const random = new Random(sets.length, 'messages');
  const mesh = new LaserMesh(sets, settings);
  const messages = [];

  for (let moment = 0; moment < moments; moment++) {
    const timeMs = START_MS + 3 * HOUR_MS * random.fraction();
    const sky = skyAt(sets, timeMs);
    const ids = [...sky.keys()];
    const down = new Set(ids.filter(() => random.fraction() < failedShare));
    const cut = ids
      .filter(() => random.fraction() < failedShare)
      .flatMap((id) =>
        mesh
          .neighboursOf(id, timeMs)
          .slice(0, 1)
          .map((other) => [id, other]),
      );
    const cutNames = new Set(cut.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));

    const linksOf = (id) =>
      mesh
        .neighboursOf(id, timeMs)
        .filter((other) => !down.has(id) && !down.has(other) && !cutNames.has(`${id} ${other}`))
        .map((other) => [other, hopMs(sky.get(id), sky.get(other), settings)]);
    const links = new Map(ids.map((id) => [id, new Map(linksOf(id))]));

    for (const id of ids) mesh.setSatelliteUp(id, !down.has(id));
    for (const [a, b] of cut) mesh.setLinkUp(a, b, false);
    for (const from of random.sample(ids, 4)) {
      const leastMs = delaysMsFrom(from, (id) => links.get(id));
      for (const to of random.sample(ids, 15).filter((id) => id !== from)) {
        messages.push({
          from,
          to,
          links,
          path: mesh.path(from, to, timeMs),
          leastMs: leastMs.get(to),
        });
      }
    }
    for (const [a, b] of cut) mesh.setLinkUp(b, a, true);
  }
  return messages;
}

/** There is a path just when the oracle has one, and it takes what its working links add up to. */
function expectSound({ from, to, links, path, leastMs }) {
  expect(path === null).toBe(leastMs === undefined);
  if (!path) return;

  const chain = [from, ...path.via(), to];
  const summedMs = chain.slice(1).reduce((sum, id, hop) => sum + links.get(chain[hop]).get(id), 0);
  expect(Math.abs(path.delayMs - summedMs)).toBeLessThan(ROUNDING_MS);
}

describe.each([0, 0.05, 0.3])('with a share of %s down', (failedShare) => {
  const geoOverPlane = [...walker(1, 20), ...walker(1, 3, { altitudeKm: 35_786 }, 101)];

  test.each([
    ['Iridium', bundled('iridium-next'), SETTINGS],
    ['a sparse shell', walker(5, 5, { phasing: 1 }), { ...SETTINGS, processingMs: 0 }],
    ['far satellites', geoOverPlane, { laserRangeKm: 75_000, processingMs: 100 }],
  ])('a small mesh gives the shortest path of the moment: %s', (_name, sets, settings) => {
    const messages = sendAround(sets, settings, { moments: 20, failedShare });
    messages.forEach(expectSound);

    const excessesMs = messages.flatMap(({ path, leastMs }) =>
      path ? path.delayMs - leastMs : [],
    );
    expect(excessesMs.length).toBeGreaterThan(20);
    expect(Math.max(...excessesMs)).toBeLessThan(ROUNDING_MS);
  });

  test.each(['starlink', 'oneweb'])(
    'a large mesh comes close to it: %s',
    (name) => {
      const messages = sendAround(bundled(name), SETTINGS, { moments: 4, failedShare });
      messages.forEach(expectSound);

      const arrived = messages.filter(({ path }) => path);
      const takenMs = arrived.reduce((sum, { path }) => sum + path.delayMs, 0);
      const leastMs = arrived.reduce((sum, message) => sum + message.leastMs, 0);
      expect(takenMs / leastMs).toBeLessThan(1.02);
    },
    60_000,
  );
});

test('two failures cut a plane, and a recovery mends it', () => {
  const mesh = new LaserMesh(walker(1, 24), SETTINGS);
  expect(mesh.path(1, 4, START_MS).via()).toEqual([2, 3]);

  mesh.setLinkUp(2, 3, false);
  expect(mesh.path(1, 4, START_MS).via()).toHaveLength(20);

  mesh.setSatelliteUp(10, false);
  expect(mesh.path(1, 4, START_MS)).toBeNull();
  expect(mesh.largestGroup(START_MS).size).toBe(16);

  mesh.setLinkUp(3, 2, true);
  expect(mesh.path(4, 1, START_MS).via()).toEqual([3, 2]);
});

test('no answer depends on earlier questions or failures, even where paths tie', () => {
  const sets = walker(16, 16);
  const random = new Random(1, 'order');
  const questions = Array.from({ length: 300 }, (_, index) => [
    1 + random.below(256),
    1 + random.below(256),
    START_MS + 3001 * index,
  ]);
  const answer = (mesh, question) => {
    const path = mesh.path(...question);
    return [path.delayMs, path.via()];
  };

  const fresh = new LaserMesh(sets, SETTINGS);
  const troubled = new LaserMesh(sets, SETTINGS);
  const backwards = questions.toReversed().map((question) => {
    const relay = 1 + random.below(256);
    troubled.setSatelliteUp(relay, false);
    troubled.path(...question);
    troubled.setSatelliteUp(relay, true);
    return answer(troubled, question);
  });
  expect(backwards.reverse()).toEqual(questions.map((question) => answer(fresh, question)));
});

test('positions are within 300 m of SGP4', () => {
  const sets = bundled('starlink').filter((_, index) => index % 20 === 0);
  const mesh = new LaserMesh(sets, SETTINGS);
  for (let timeMs = START_MS; timeMs < START_MS + HOUR_MS; timeMs += 217_000) {
    const errorsKm = [...skyAt(sets, timeMs)].map(([id, at]) =>
      apartKm(at, mesh.temeKmAt(id, timeMs)),
    );
    expect(Math.max(...errorsKm)).toBeLessThan(0.3);
  }
});
