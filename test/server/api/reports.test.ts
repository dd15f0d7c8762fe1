import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { startApi } from '../../support/api.ts';
import {
  END_MS,
  madeUpPasses,
  madeUpResult,
  recordMadeUpRun,
  SATELLITES,
  START_MS,
  SUB_CHORDS,
} from '../../support/made-up-run.ts';

const iso = (timeMs) => new Date(timeMs).toISOString();
const query = (parameters) => new URLSearchParams(parameters);
const { handoffs, events, lookups } = madeUpResult;

/** Asks about every second afresh. A way that opens and closes within an instant ends a stretch. */
function stretchesOf(subChord, kind) {
  const own = handoffs.filter((each) => each.subChord === subChord);
  const hosted = kind === 'gap' ? [] : events.filter((each) => each.subChord === subChord);
  const ways = [
    own.map(({ timeMs, to }) => ({ timeMs, isOpen: to !== null })),
    hosted
      .filter((each) => ['merge', 'split'].includes(each.kind))
      .map((each) => ({ ...each, isOpen: each.kind === 'merge' })),
    hosted
      .filter((each) => each.kind === 'relay')
      .map((each) => ({ ...each, isOpen: each.host !== null })),
  ];

  const stretches = [];
  for (let timeMs = START_MS; timeMs < END_MS; timeMs += 1000) {
    if (ways.some((way) => way.findLast((each) => each.timeMs <= timeMs)?.isOpen)) continue;
    const flickers = ways.some((way) => way.some((each) => each.timeMs === timeMs && each.isOpen));
    if (stretches.at(-1)?.toMs === timeMs && !flickers) stretches.at(-1).toMs += 1000;
    else stretches.push({ subChord, fromMs: timeMs, toMs: timeMs + 1000 });
  }
  return stretches;
}

const STRETCHES = Object.fromEntries(
  ['gap', 'outage'].map((kind) => [
    kind,
    SUB_CHORDS.flatMap((name) => stretchesOf(name, kind)).sort((a, b) => a.fromMs - b.fromMs),
  ]),
);
const secondsIn = (stretches) => stretches.reduce((sum, s) => sum + (s.toMs - s.fromMs) / 1000, 0);
const outline = ({ subChord, fromMs, toMs }) => ({ subChord, from: iso(fromMs), to: iso(toMs) });

async function everyPage(api, list, filters, limit) {
  const items = [];
  let cursor = {};
  do {
    const page = await api.get(`/runs/1/${list}?${query({ ...filters, ...cursor, limit })}`);
    items.push(...page[list]);
    cursor = page.next && { cursor: page.next };
  } while (cursor);
  return items;
}

test('gaps, outages and statistics agree with a count of every second', async () => {
  const api = await startApi();
  const gaps = await everyPage(api, 'gaps', {}, 40);
  expect(gaps).toMatchObject(STRETCHES.gap.map(outline));
  expect(gaps.reduce((sum, { outageS }) => sum + outageS, 0)).toBe(secondsIn(STRETCHES.outage));

  const [fromMs, toMs] = [START_MS + 600_000, START_MS + 3_000_000];
  const filters = { kind: 'outage', subChord: 'Cairo', from: iso(fromMs), to: iso(toMs) };
  const wanted = STRETCHES.outage.filter(
    (each) => each.subChord === 'Cairo' && each.toMs > fromMs && each.fromMs < toMs,
  );
  expect(wanted.length).toBeGreaterThan(2);
  expect(await everyPage(api, 'gaps', filters, 2)).toMatchObject(wanted.map(outline));
  expect(await api.get('/runs/1/exports/gaps?format=json')).toEqual({ gaps });

  const statistics = await api.get('/runs/1/statistics');
  const { coverage } = statistics;
  expect(coverage.coveredFraction).toBeCloseTo(1 - secondsIn(STRETCHES.gap) / 10_800, 9);
  expect(coverage.connectedFraction).toBeCloseTo(1 - secondsIn(STRETCHES.outage) / 10_800, 9);
  const inCairo = STRETCHES.gap.filter(({ subChord }) => subChord === 'Cairo');
  expect(coverage.subChords[2]).toMatchObject({
    gaps: inCairo.length,
    longestGapS: Math.max(...inCairo.map((gap) => secondsIn([gap]))),
  });

  const losses = handoffs.filter(({ kind }) => kind === 'loss');
  const lossesIn = (step) =>
    losses.filter(({ timeMs }) => Math.floor((timeMs - START_MS) / 120_000) === step).length;
  expect(statistics.handoffs.stepS).toBe(120);
  expect(statistics.handoffs.overTime.loss).toEqual(
    Array.from({ length: 30 }, (_, step) => lossesIn(step)),
  );

  const found = lookups.filter(({ outcome }) => outcome === 'found');
  const failed = lookups.filter(({ outcome }) => outcome === 'failed');
  expect(statistics.lookups).toMatchObject({
    total: 200,
    latencyMs: { count: found.length, most: Math.max(...found.map((each) => each.latencyMs)) },
    directMs: { least: Math.min(...found.map((each) => each.directMs)) },
  });
  expect(statistics.lookups.failures).toContainEqual({
    outcome: 'failed',
    reason: 'outage',
    count: failed.length,
  });
});

describe('an export', () => {
  test('holds the whole filtered list, as CSV or as JSON', async () => {
    const api = await startApi();
    const fromMs = START_MS + 1_800_000;
    const from = iso(fromMs);
    const cases = [
      ['passes', { to: from }, madeUpPasses.filter(({ riseMs }) => riseMs < fromMs).length],
      ['handoffs', {}, handoffs.length],
      ['passes', { satellite: SATELLITES[3], subChord: SUB_CHORDS[1], from }],
      ['handoffs', { kind: 'loss', satellite: SATELLITES[0] }],
      ['lookups', { outcome: 'found', key: lookups.find((l) => l.outcome === 'found').key }],
    ];

    for (const [list, filters, count] of cases) {
      const listed = await everyPage(api, list, filters, 10_000);
      const route = `/runs/1/exports/${list}?${query(filters)}`;
      expect(listed.length).toBeGreaterThanOrEqual(count ?? 1);
      const json = await (await api.call(`${route}&format=json`)).text();
      expect(json).toBe(`${JSON.stringify({ [list]: listed }, null, 2)}\n`);

      const response = await api.call(route);
      expect(response.headers.get('content-disposition')).toContain(`run-1-${list}.csv`);
      const asText = (row) =>
        Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, String(cell ?? '')]));
      const rows = parse(await response.text(), { columns: true });
      expect(JSON.stringify(rows)).toBe(JSON.stringify(listed.map(asText)));
    }
  });

  test('guards formulas, heads an empty list, and refuses bad filters', async () => {
    const api = await startApi();
    const runId = recordMadeUpRun(api.store, { lookups: [{ ...lookups[0], key: '=A1' }] });
    const exported = (rest) => api.call(`/runs/${runId}/exports/lookups${rest}`);

    expect(parse(await (await exported('')).text(), { columns: true })[0].key).toBe("'=A1");
    expect(await (await exported('?key=none')).text()).toMatch(/^id,time,.*\n$/);
    expect(await (await exported('?key=none&format=json')).json()).toEqual({ lookups: [] });
    for (const bad of ['?format=xlsx', '?subChord=Kairo', '?limit=5']) {
      expect((await exported(bad)).status).toBe(400);
    }
  });
});

test('details that are not there are refused with the cause', async () => {
  const api = await startApi();
  const at = iso(END_MS + 1);

  expect(await api.get(`/runs/1/handoffs/details?subChord=Cairo&at=${at}`)).toMatchObject({
    status: 404,
    detail: `Cairo has no handoff at ${at}`,
  });
  const pass = (subChord) =>
    api.get(`/runs/1/passes/details?subChord=${subChord}&satellite=${SATELLITES[0]}&at=${at}`);
  expect((await pass('Cairo')).status).toBe(404);
  expect((await pass('Kairo')).detail).toContain('Cairo');
});

test("a pass that the run's end cuts short is found at that end, and no later", async () => {
  const api = await startApi();
  const { subChord, satelliteId } = madeUpPasses.find(({ setMs }) => setMs === END_MS);
  const passAt = (timeMs) => {
    const query = { subChord, satellite: satelliteId, at: new Date(timeMs).toISOString() };
    return api.get(`/runs/1/passes/details?${new URLSearchParams(query)}`);
  };

  expect(await passAt(END_MS)).toMatchObject({ satelliteId, clippedEnd: true });
  expect((await passAt(END_MS + 1)).status).toBe(404);
});
