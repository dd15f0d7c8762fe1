import { expect, onTestFinished, test, vi } from 'vitest';
import { Random } from '../../../server/common/random.ts';
import { LaserMesh } from '../../../server/network/laser-mesh.ts';
import { LookAhead } from '../../../server/network/look-ahead.ts';
import { PathSearch } from '../../../server/network/path-search.ts';
import { runTwin } from '../../../server/twin/run.ts';
import { inputOf } from '../../support/twin.ts';
import { bundled, START_MS } from '../orbit/samples.ts';
import { SETTINGS } from './oracle.ts';

const sets = bundled('oneweb');
const random = new Random(1, 'pairs');
const pairs = Array.from({ length: 50 }, () => random.sample(sets, 2).map(({ id }) => id));

const relaysOf = (mesh) => pairs.map(([a, b]) => mesh.path(b, a, START_MS + 5000)?.via());

function adopting(change = () => {}) {
  const mesh = new LaserMesh(sets, SETTINGS);
  const preparation = structuredClone(new LaserMesh(sets, SETTINGS).prepare(START_MS, pairs));
  change(mesh);
  mesh.adopt(START_MS, preparation);
  return mesh;
}

test('paths that a copy of the mesh prepared are not searched for again', () => {
  const expected = relaysOf(new LaserMesh(sets, SETTINGS));
  const mesh = adopting();
  const search = vi.spyOn(PathSearch.prototype, 'chain');
  onTestFinished(() => search.mockRestore());

  expect(relaysOf(mesh)).toEqual(expected);
  expect(search).not.toHaveBeenCalled();
});

test('paths that were prepared before a failure avoid it', () => {
  const [relay] = relaysOf(adopting()).flat();
  const mesh = adopting((each) => each.setSatelliteUp(relay, false));
  expect(relay).toBeDefined();
  expect(relaysOf(mesh).flat()).not.toContain(relay);
});

test("a worker's error reaches the caller", async () => {
  const lookAhead = new LookAhead(new LaserMesh(sets, SETTINGS), null, SETTINGS);
  onTestFinished(() => lookAhead.close());
  await expect(lookAhead.prepare(START_MS, pairs, () => {})).rejects.toThrow('null');
});

test('a run is the same with and without the second thread', async () => {
  const input = inputOf({
    durationS: 3600,
    constellation: { elements: 'oneweb-2022-06-17' },
    traffic: { lookups: 200 },
    faults: [
      { kind: 'share', share: 0.05, atS: 700, forS: 900 },
      { kind: 'laser', perHour: 6, forS: 300 },
    ],
  });
  const alone = await runTwin(input, { looksAhead: false });
  expect(alone.handoffs.length).toBeGreaterThan(10);
  expect(await runTwin(input, { looksAhead: true })).toEqual(alone);
}, 60_000);
