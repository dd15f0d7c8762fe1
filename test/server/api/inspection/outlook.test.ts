import { expect, test } from 'vitest';
import { recordRun } from '../../../../server/jobs/record-run.ts';
import { startApi } from '../../../support/api.ts';
import { END_MS, madeUpResult, START_MS } from '../../../support/made-up-run.ts';
import { BARCELONA, BOTH_COVERED, CAIRO, inputOf } from '../../../support/twin.ts';

const iso = (timeMs) => new Date(timeMs).toISOString();

/** Reads the made-up run's lists afresh. */
function wayAt(subChord, timeMs) {
  const last = (list, name, ...kinds) =>
    list.findLast((at) => at.timeMs <= timeMs && at.subChord === name && kinds.includes(at.kind));
  const serving = (name) =>
    last(madeUpResult.handoffs, name, 'acquire', 'handoff', 'loss')?.to ?? null;
  const direct = (name) => {
    const merge = last(madeUpResult.events, name, 'merge', 'split');
    if (serving(name)) return { way: 'served', host: null, satelliteId: serving(name) };
    if (merge?.kind !== 'merge') return { way: 'outage', host: null, satelliteId: null };
    return { way: 'merged', host: merge.host, satelliteId: serving(merge.host) };
  };

  const host = last(madeUpResult.events, subChord, 'relay')?.host;
  if (direct(subChord).way !== 'outage' || !host) return direct(subChord);
  return { way: 'relayed', host, satelliteId: direct(host).satelliteId };
}

test('the ways, page after page, are those that the run has at every second', async () => {
  const api = await startApi();
  const expected = [];
  for (let timeMs = START_MS, before = ''; timeMs < END_MS; timeMs += 1000) {
    const way = wayAt('Cairo', timeMs);
    if (JSON.stringify(way) !== before) expected.push({ from: iso(timeMs), ...way });
    before = JSON.stringify(way);
  }
  expect(new Set(expected.map(({ way }) => way)).size).toBe(4);

  const ways = [];
  for (let at = iso(START_MS); at !== null; at = ways.at(-1).to) {
    ways.push(...(await api.get(`/runs/1/outlook?subChord=Cairo&at=${at}&limit=32`)).ways);
  }
  expect(ways).toMatchObject(
    expected.map((way, index) => ({ ...way, to: expected[index + 1]?.from ?? null })),
  );
});

test('a track runs from its pass’s rise to its set, and faults show while they last', async () => {
  const api = await startApi();
  const input = inputOf({
    ...BOTH_COVERED,
    subChords: [BARCELONA, { ...CAIRO, sharesWith: [{ subChord: 'Barcelona' }] }],
    faults: [
      ...['Barcelona#2', 'Cairo#1', 'Cairo#2'].map((gateway) => {
        return { kind: 'gateway', gateway, atS: 60, forS: 60 };
      }),
      { kind: 'gateway', gateway: 'Barcelona#2', atS: 90, forS: 60 },
      { kind: 'blocked-site', subChord: 'Barcelona', atS: 2040 },
    ],
  });
  const { runId, span } = await recordRun(api.store, { input, warnings: [] });
  const outlookAt = (seconds) =>
    api.get(`/runs/${runId}/outlook?subChord=Barcelona&at=${iso(span.fromMs + 1000 * seconds)}`);

  const { passes } = await api.get(`/runs/${runId}/passes?subChord=Barcelona`);
  const { ways } = await outlookAt(400);
  expect(ways.map(({ way }) => way)).toEqual(Array(8).fill('served'));
  for (const { satelliteId, skyTrack } of ways) {
    const pass = passes.find((each) => each.satelliteId === satelliteId);
    expect([skyTrack.from, skyTrack.to]).toEqual([pass.rise, pass.set]);
    expect(skyTrack.lookAnglesDeg[0]).toEqual([pass.riseAzimuthDeg, 25].map(near));
    expect(skyTrack.lookAnglesDeg.at(-1)[0]).toEqual(near(pass.setAzimuthDeg));
  }

  const faults = await Promise.all([59, 60, 120, 150, 2100].map(outlookAt));
  expect(faults.map(({ failedGateways }) => failedGateways.sort())).toEqual([
    [],
    ['Barcelona#2', 'Cairo#1'],
    ['Barcelona#2'],
    [],
    [],
  ]);
  expect(faults.map(({ blocked }) => blocked)).toEqual([false, false, false, false, true]);
});

function near(angleDeg) {
  return expect.closeTo(angleDeg, 1);
}
