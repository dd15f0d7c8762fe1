import { ecfToLookAngles } from 'satellite.js';
import { expect, test } from 'vitest';
import { formatTime } from '../../../../../server/common/time.ts';
import { mappedSpanOf } from '../../../../../server/coverage/coverage-map.ts';
import { onePerPlane, trackOf } from '../../../../../server/coverage/sky-paths.ts';
import { Orbit } from '../../../../../server/orbit/orbit.ts';
import { startApi } from '../../../../support/api.ts';
import { END_MS, madeUpResult, madeUpRun, START_MS } from '../../../../support/made-up-run.ts';
import { madeUp } from '../../../orbit/samples.ts';

const RAD = Math.PI / 180;
const orbits = madeUpRun.input.elementSets.map((set) => new Orbit(set));
const [orbit] = orbits;
const { id } = orbit.elementSet;
const MIDDLE_MS = (START_MS + END_MS) / 2;

const gapKm = ([x, y, z], to) => Math.hypot(x - to.x, y - to.y, z - to.z);

test('an orbit goes through its satellite and closes; a track goes where the satellite does', async () => {
  const { get } = await startApi();
  const answer = await get(`/runs/1/orbits?at=${formatTime(MIDDLE_MS)}&satellite=${id}`);
  const [{ ecefKm }] = answer.orbits;
  const [x, y, z] = ecefKm[0];
  expect(gapKm(ecefKm[(ecefKm.length - 1) / 2], orbit.ecefKmAt(MIDDLE_MS))).toBeLessThan(0.01);
  expect(gapKm(ecefKm.at(-1), { x, y, z })).toBeLessThan(50);

  const span = `from=${formatTime(START_MS)}&to=${formatTime(END_MS)}`;
  const track = await get(`/runs/1/track?satellite=${id}&${span}`);
  expect(track).toMatchObject({ from: formatTime(START_MS), to: formatTime(END_MS), stepS: 30 });
  expect(track.ecefKm).toHaveLength(121);
  expect(gapKm(track.ecefKm[60], orbit.ecefKmAt(MIDDLE_MS))).toBeLessThan(0.01);
  expect(gapKm(track.ecefKm[120], orbit.ecefKmAt(END_MS))).toBeLessThan(0.01);
});

test('a track has a point a minute for up to a day, and no longer one is given', async () => {
  const { get, store } = await startApi();
  const scenario = { ...madeUpRun.input.scenario, durationS: 200_000 };
  const runId = store.addRun({ ...madeUpRun, input: { ...madeUpRun.input, scenario } }, '');
  store.finish(runId, madeUpResult);
  const until = (to) => get(`/runs/${runId}/track?satellite=${id}&from=2022-06-17&to=${to}`);

  const { stepS, ecefKm } = await until('2022-06-18');
  expect([stepS, ecefKm.length]).toEqual([60, 1441]);
  expect(gapKm(ecefKm[1000], orbit.ecefKmAt(START_MS + 60_000_000))).toBeLessThan(0.01);
  expect((await until('2022-06-19')).detail).toBe('to: must be at most a day after from');
});

test('a track ends with the last point before a decay', () => {
  const set = madeUp({ meanMotionRevPerDay: 16.4, bstarPerEarthRadius: 0.005 });
  const falling = new Orbit(set);
  const track = trackOf(set, { fromMs: set.epochMs, toMs: set.epochMs + 86_400_000 });

  expect(track.toMs).toBe(set.epochMs + (track.ecefKm.length - 1) * 60_000);
  expect(gapKm(track.ecefKm.at(-1), falling.ecefKmAt(track.toMs))).toBeLessThan(0.01);
  expect(falling.ecefKmAt(track.toMs + 60_000)).toBeNull();
});

test('each plane gets one orbit, and none does if they are too many', () => {
  const sets = [0, 0.5, 359.5, 60, 60.2, 120].map((raanDeg, index) =>
    madeUp({ id: index + 1, raanDeg, meanAnomalyDeg: 50 * index }),
  );
  const { epochMs } = sets[0];
  expect(onePerPlane(sets, epochMs, 3).map((set) => set.id)).toEqual([1, 4, 6]);
  expect(onePerPlane(sets, epochMs, 2)).toEqual([]);
});

test('the coverage map agrees with a look at the sky every five seconds', async () => {
  const { get } = await startApi();
  const map = await get('/runs/1/coverage-map?maskDeg=10');
  expect(map).toMatchObject({ from: formatTime(START_MS), to: formatTime(END_MS), maskDeg: 10 });
  expect(map.coveredFractions).toHaveLength(36 * 72);

  const skies = Array.from({ length: 720 }, (_, step) =>
    orbits.map((each) => each.ecefKmAt(START_MS + 5000 * (step + 0.5))),
  );
  for (let cell = 7; cell < 36 * 72; cell += 97) {
    const latitude = (5 * Math.floor(cell / 72) - 87.5) * RAD;
    const site = { latitude, longitude: (5 * (cell % 72) - 177.5) * RAD, height: 0 };
    const counts = skies.map(
      (sky) => sky.filter((at) => ecfToLookAngles(site, at).elevation > 10 * RAD).length,
    );
    const meanInView = counts.reduce((sum, count) => sum + count) / counts.length;
    const coveredFraction = counts.filter(Boolean).length / counts.length;
    expect(Math.abs(map.meansInView[cell] - meanInView)).toBeLessThan(0.01);
    expect(Math.abs(map.coveredFractions[cell] - coveredFraction)).toBeLessThan(0.01);
  }
});

test.each([
  [64, 1440],
  [2357, 50],
  [10_744, 10],
  [50_000, 10],
])('a map of %d satellites spans %d minutes of a long run', (count, minutes) => {
  expect(mappedSpanOf({ fromMs: 0, toMs: 1e9 }, count).toMs).toBe(minutes * 60_000);
});

test('bad requests are refused with their cause', async () => {
  const { call } = await startApi();
  const [start, end] = [START_MS, END_MS].map(formatTime);
  const refusals = {
    'orbits?at=2030-01-01': 'at: 2030-01-01T00:00:00.000Z is outside the run',
    [`orbits?at=${start}&satellite=5`]: 'satellite: run 1 has no satellite 5',
    [`track?satellite=${id}&from=${end}&to=${start}`]: 'is before from',
    'handoffs?satellite=5': 'satellite: run 1 has no satellite 5',
    'exports/passes?satellite=5': 'satellite: run 1 has no satellite 5',
    [`passes/details?subChord=Cairo&satellite=5&at=${start}`]: 'run 1 has no satellite 5',
    'coverage-map?maskDeg=95': 'maskDeg: the elevation 95 is not between 0 and 90',
    'coverage-map?maskDeg=0:10,90:20': 'maskDeg: must be one elevation',
    [`coverage-map?from=${end}`]: 'from: must be before',
  };
  for (const [route, detail] of Object.entries(refusals)) {
    const response = await call(`/runs/1/${route}`);
    expect([response.status, (await response.json()).detail]).toEqual([
      400,
      expect.stringContaining(detail),
    ]);
  }
});
