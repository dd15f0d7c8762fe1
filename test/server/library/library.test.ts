import { describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import * as library from '../../../server/library/index.ts';
import { startApi } from '../../support/api.ts';
import { scratchFile } from '../../support/scratch.ts';
import { SMALL_SCENARIO, scenarioFile, skychord } from '../../support/skychord.ts';
import { LINE_1, LINE_2 } from '../orbit/samples.ts';

const { findPasses, InputError, openRecording, readElements, runScenario } = library;

const IRIDIUM = 'iridium-next-2022-06-17';
const SITE = { latDeg: 78.22, lonDeg: 15.65, heightM: 400, maskDeg: 20 };
const SPAN = { from: '2022-06-17T00:00Z', to: '2022-06-17T06:00Z' };

function closedLater(recording) {
  onTestFinished(() => recording.close());
  return recording;
}

test('the index has these names and no others', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'findPasses',
    'openRecording',
    'readElements',
    'runScenario',
  ]);
});

test('elements keep the microseconds of their epoch, and bad records are reported', () => {
  const file = scratchFile('sky.tle', `${LINE_1}\n${LINE_2}\n${LINE_1}\n`);
  const day = LINE_1.slice(20, 32);
  const microseconds = (BigInt(day.replace('.', '')) * 864n) % 1_000_000n;

  const { satellites, skipped } = readElements(file);

  expect(satellites).toMatchObject([{ id: 48689, inclinationDeg: 53.0558, raanDeg: 65.1684 }]);
  expect(satellites[0].epoch.slice(-7)).toBe(`${String(microseconds).padStart(6, '0')}Z`);
  expect(skipped).toMatchObject([{ file, line: 3 }]);
});

test("passes are the command line's, also from elements that were stored as JSON", async () => {
  const satellites = JSON.parse(JSON.stringify(readElements(IRIDIUM).satellites));
  const { stdout } = await skychord(
    ...['passes', packagePath('tle', `${IRIDIUM}.tle`), '--site', '78.22,15.65,400', '--mask', 20],
    ...['--from', SPAN.from, '--to', SPAN.to, '--format', 'json'],
  );

  const { passes } = await findPasses(satellites, SITE, SPAN);

  expect(passes.length).toBeGreaterThan(100);
  expect(passes).toEqual(JSON.parse(stdout).passes);
});

test('no satellites make no passes, and old elements a warning', async () => {
  const one = readElements(IRIDIUM).satellites.slice(0, 1);

  expect(await findPasses([], SITE, SPAN)).toEqual({ passes: [], warnings: [] });
  const { warnings } = await findPasses(one, SITE, { from: '2023-06-17', to: '2023-06-18' });
  expect(warnings).toHaveLength(1);
});

test('a scenario gives the same run as an object and as a file', async () => {
  const database = scratchFile('runs.db');
  const fractions = [];
  const onProgress = (fraction) => fractions.push(fraction);

  const first = closedLater(await runScenario(SMALL_SCENARIO, { database, onProgress }));
  const second = closedLater(await runScenario(scenarioFile(), { database }));

  expect(first).toMatchObject({ id: 1, name: 'Arctic', to: '2022-06-17T00:20:00.000Z' });
  expect(second).toMatchObject({ id: 2, summary: first.summary });
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
});

describe('a recording', () => {
  test("has the API's lists, whole and filtered", async () => {
    const api = await startApi();
    const recording = closedLater(openRecording(1, { database: api.store.file }));
    const [{ subChord, time }] = [...recording.handoffs()].slice(-1);

    for (const list of ['passes', 'handoffs', 'events', 'gaps', 'lookups']) {
      expect([...recording[list]()], list).not.toEqual([]);
      for (const filter of [{}, { subChord }, { to: time }]) {
        const answer = await api.get(`/runs/1/${list}?limit=10000&${new URLSearchParams(filter)}`);
        expect([...recording[list](filter)], list).toEqual(answer[list]);
      }
    }
    expect(recording.lookup(1)).toEqual(await api.get('/runs/1/lookups/1'));
    expect(recording.lookup(1_000_000)).toBeNull();
  });

  test('refuses a filter that it cannot meet, and a run that was deleted', async () => {
    const api = await startApi();
    const database = api.store.file;
    const recording = closedLater(openRecording(1, { database }));

    expect(() => recording.gaps({ subChord: 'Atlantis' })).toThrow(InputError);
    expect(() => recording.passes({ satelite: 1 })).toThrow(/satelite/);

    const handoffs = recording.handoffs();
    await api.call('/runs/1', { method: 'DELETE' });
    expect(() => [...handoffs]).toThrow('run 1 is no longer there');
    expect(() => openRecording(1, { database })).toThrow('has no run 1');
  });
});

test.each([
  [/nowhere\.tle/, () => readElements('nowhere.tle')],
  [/^options\.near: "soon"/, () => readElements(IRIDIUM, { near: 'soon' })],
  [/^site\.latDeg: /, () => findPasses([], { ...SITE, latDeg: 91 }, SPAN)],
  [/^span: "to" is not after/, () => findPasses([], SITE, { from: SPAN.to, to: SPAN.from })],
  [/^satellites\[0\]/, () => findPasses([{ id: 1 }], SITE, SPAN)],
  [/durationS/, () => runScenario({ ...SMALL_SCENARIO, durationS: -1 })],
  [/db/, () => runScenario(SMALL_SCENARIO, { db: 'runs.db' })],
  [/no database here/, () => openRecording(1, { database: scratchFile('none.db') })],
])('bad input is an InputError that says %s', async (message, call) => {
  const error = await (async () => call())().catch((thrown) => thrown);

  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
