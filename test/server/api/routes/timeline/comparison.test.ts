import { expect, test } from 'vitest';
import { recordRun } from '../../../../../server/jobs/record-run.ts';
import { startApi } from '../../../../support/api.ts';
import { BARCELONA, BOTH_COVERED, CAIRO, inputOf } from '../../../../support/twin.ts';

async function compare(changes) {
  const api = await startApi();
  const record = (each) => {
    const input = inputOf({ ...BOTH_COVERED, durationS: 900, traffic: { lookups: 10 }, ...each });
    return recordRun(api.store, { input, warnings: [] });
  };
  const runs = [await record({}), await record(changes)];
  const route = `/runs/${runs[0].runId}/comparison?with=${runs[1].runId}`;
  return { api, runs, route };
}

test('runs that overlap are aligned by the clock, with their figures and settings', async () => {
  const { api, runs, route } = await compare({
    start: '2022-06-17T18:35:00Z',
    handoff: { policy: 'highest-elevation' },
    subChords: [
      { ...CAIRO, maskDeg: 30 },
      { ...BARCELONA, name: 'Sitges' },
    ],
  });
  const comparison = await api.get(route);
  const handoffs = runs.map(
    ({ summary }) => summary.subChords[0].handoffs + summary.subChords[1].handoffs,
  );

  expect(comparison).toMatchObject({
    align: 'clock',
    lengthS: 1200,
    fromS: 0,
    toS: 1200,
    nextRow: null,
  });
  expect(comparison.runs.map(({ zero }) => zero)).toEqual(
    Array(2).fill('2022-06-17T18:30:00.000Z'),
  );
  expect(comparison.runs.map(({ figures }) => figures.handoffs)).toEqual(handoffs);
  expect(comparison.differences.handoffs).toBe(handoffs[1] - handoffs[0]);
  expect(comparison.settings.map(({ setting }) => setting)).toEqual([
    'start',
    'handoff.policy',
    'subChords.Barcelona',
    'subChords.Cairo.maskDeg',
    'subChords.Sitges',
  ]);
  expect(comparison.settings[3].values).toEqual(['25', '30']);

  const present = comparison.rows.map(({ subChord, stints }) => [subChord, ...stints.map(Boolean)]);
  expect(present).toEqual([
    ['Barcelona', true, false],
    ['Cairo', true, true],
    ['Sitges', false, true],
  ]);
  const { handoffs: turns } = await api.get(`/runs/${runs[1].runId}/handoffs?subChord=Cairo`);
  expect(comparison.rows[1].stints[1].map(({ from, satelliteId }) => [from, satelliteId])).toEqual(
    turns.map(({ time, to }) => [time, to]),
  );

  const early = await api.get(`${route}&toS=200&firstRow=1&limit=1`);
  expect(early).toMatchObject({ toS: 200, nextRow: 2, rows: [{ subChord: 'Cairo' }] });
  expect(early.rows[0].stints[1]).toEqual([]);
});

test('the order of the sites and the element sets count as settings', async () => {
  const { api, route } = await compare({
    subChords: [CAIRO, BARCELONA],
    constellation: { elements: 'iridium-next-2022-06-17' },
  });
  expect((await api.get(route)).settings.slice(-2)).toEqual([
    { setting: 'order of subChords', values: ['"Barcelona, Cairo"', '"Cairo, Barcelona"'] },
    {
      setting: 'element sets',
      values: [expect.stringMatching(/^"64, /), expect.stringMatching(/^"75, /)],
    },
  ]);
});

test('runs of different days are aligned by their starts, and bad requests are explained', async () => {
  const { api, runs, route } = await compare({
    start: '2022-06-18',
    durationS: 60,
    constellation: 'none',
  });
  const comparison = await api.get(route);
  expect(comparison).toMatchObject({
    align: 'start',
    lengthS: 900,
    differences: { handoffs: null, foundFraction: -1 },
  });
  expect(comparison.runs[1].zero).toBe('2022-06-18T00:00:00.000Z');

  expect(await api.get(`${route}&fromS=900`)).toMatchObject({
    status: 400,
    detail: expect.stringContaining('900 s'),
  });
  expect(await api.get(`/runs/${runs[0].runId}/comparison?with=99`)).toMatchObject({ status: 404 });
});
