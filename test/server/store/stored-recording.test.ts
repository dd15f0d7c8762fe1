// Every answer of the database is compared with a plain scan of the lists that went in.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { passTableOf } from '../../../server/coverage/pass-table.ts';
import {
  ALL_TIME,
  END_MS,
  madeUpPasses,
  madeUpResult,
  madeUpRun,
  openStore,
  recordMadeUpRun,
  SATELLITES,
  START_MS,
  SUB_CHORDS,
  satellitesNamedBy,
} from '../../support/made-up-run.ts';

const { handoffs, ringLinks, lookups, events } = madeUpResult;

const anyTime = fc
  .tuple(fc.noBias(fc.integer({ min: -10, max: 3610 })), fc.constantFrom(0, 0.25, 500))
  .map(([seconds, extraMs]) => START_MS + 1000 * seconds + extraMs);
const anySpan = fc.oneof(
  fc.constant(ALL_TIME),
  fc.tuple(anyTime, anyTime).map(([a, b]) => ({ fromMs: Math.min(a, b), toMs: Math.max(a, b) })),
);
const maybe = (choices) => fc.option(fc.constantFrom(...choices), { nil: undefined, freq: 2 });
const anyQuery = (filters) =>
  fc.record({
    span: anySpan,
    limit: fc.constantFrom(13, 100, 10_000),
    subChord: maybe(SUB_CHORDS),
    ...filters,
  });

const forAll = (values, check) => fc.assert(fc.property(values, check), { seed: 1, numRuns: 40 });
const within = (span) => (event) => span.fromMs <= event.timeMs && event.timeMs < span.toMs;
const allows = (wanted, ...values) => wanted === undefined || values.includes(wanted);

/** The second of two runs, read after a restart. */
function reopenedRecording(changes = {}) {
  const store = openStore();
  recordMadeUpRun(store);
  const runId = recordMadeUpRun(store, changes);
  store.close();
  return openStore(store.file).open(runId);
}

function allPages(list, query) {
  const items = [];
  let after = null;
  do {
    const page = list.page({ ...query, after: after ?? undefined });
    if (page.next) expect(page.items).toHaveLength(query.limit);
    if (after) expect(page.items).not.toHaveLength(0);
    items.push(...page.items);
    after = page.next;
  } while (after);
  return items;
}

test('a recording keeps its input, summary and warnings', () => {
  expect(reopenedRecording()).toMatchObject({
    ...madeUpRun.input,
    runId: 2,
    span: { fromMs: START_MS, toMs: END_MS },
    gateways: madeUpResult.gateways,
    summary: madeUpResult.summary,
    warnings: ['about the input', 'from the twin'],
  });
});

test('the events of a span are those from its start to just before its end', () => {
  const recording = reopenedRecording();
  forAll(anySpan, (span) => {
    expect(recording.handoffsIn(span)).toEqual(handoffs.filter(within(span)));
    expect(recording.ringLinksIn(span)).toEqual(ringLinks.filter(within(span)));
    expect(recording.eventsIn(span)).toEqual(events.filter(within(span)));
    expect(recording.lookupsIn(span)).toEqual(lookups.filter(within(span)));
  });
});

test('who serves at a time follows from the last handoff up to then', () => {
  const recording = reopenedRecording();
  const handoffTime = fc.constantFrom(START_MS - 1, ...handoffs.map(({ timeMs }) => timeMs));
  forAll(fc.oneof(anyTime, handoffTime), (timeMs) => {
    const past = handoffs.filter((handoff) => handoff.timeMs <= timeMs);
    const serving = SUB_CHORDS.map((name) => past.findLast((h) => h.subChord === name)?.to ?? null);
    expect(recording.servingAt(timeMs)).toEqual(serving);
  });
});

test('the rings at a time are what replaying every link up to then gives', () => {
  const recording = reopenedRecording();
  const asSortedText = (links) => links.map((link) => JSON.stringify(link)).sort();
  // Snapshots fall near every thousandth link.
  const nearSnapshots = ringLinks.filter((_, index) => (index + 5) % 1000 < 12);
  const timesMs = [...fc.sample(anyTime, { seed: 1 }), ...nearSnapshots.map((link) => link.timeMs)];

  for (const timeMs of timesMs) {
    const past = ringLinks.filter((link) => link.timeMs <= timeMs);
    const latest = new Map(past.map((link) => [`${link.node} ${link.subChord}`, link]));
    const live = [...latest.values()].filter((link) => link.successor !== null);
    expect(asSortedText(recording.ringLinksAt(timeMs))).toEqual(asSortedText(live));
  }
});

test('pages of handoffs hold each match once, in order', () => {
  const recording = reopenedRecording();
  const filters = { satellite: maybe(SATELLITES), kind: maybe(['acquire', 'handoff', 'loss']) };
  forAll(anyQuery(filters), (query) => {
    const expected = handoffs
      .filter(within(query.span))
      .filter(({ subChord, kind }) => allows(query.subChord, subChord) && allows(query.kind, kind))
      .filter(({ from, to }) => allows(query.satellite, from, to));
    expect(allPages(recording.handoffs, query)).toEqual(expected);
  });
});

test('pages of events hold each match once, in order', () => {
  const recording = reopenedRecording();
  const kinds = ['fault', 'recovery', 'merge', 'split', 'relay', 'write', 'decay'];
  forAll(anyQuery({ satellite: maybe(SATELLITES), kind: maybe(kinds) }), (query) => {
    const expected = events
      .filter(within(query.span))
      .filter(({ kind }) => allows(query.kind, kind))
      .filter(({ subChord, host }) => allows(query.subChord, subChord, host))
      .filter((event) => allows(query.satellite, ...satellitesNamedBy(event)));
    expect(allPages(recording.events, query)).toEqual(expected);
  });
});

test('pages of passes hold each that overlaps the span once, in order of rise', () => {
  const recording = reopenedRecording();
  forAll(anyQuery({ satellite: maybe(SATELLITES) }), (query) => {
    const expected = madeUpPasses
      .filter(({ riseMs, setMs }) => setMs > query.span.fromMs && riseMs < query.span.toMs)
      .filter(({ subChord }) => allows(query.subChord, subChord))
      .filter(({ satelliteId }) => allows(query.satellite, satelliteId));
    expect(allPages(recording.passes, query)).toEqual(expected);
  });
});

test('pages of lookups hold each match once, without its hops', () => {
  const recording = reopenedRecording();
  const filters = { outcome: maybe(['found', 'failed']), key: maybe(['sensor-3']) };
  forAll(anyQuery(filters), (query) => {
    const expected = lookups
      .filter(within(query.span))
      .filter(({ subChord, key }) => allows(query.subChord, subChord) && allows(query.key, key))
      .filter(({ outcome }) => allows(query.outcome, outcome))
      .map(({ hops, home: _home, directVia: _via, ...lookup }) => ({
        ...lookup,
        hopCount: hops.length,
      }));
    expect(allPages(recording.lookups, query)).toEqual(expected);
  });
});

test('a year-long pass and a nine-digit number survive, and angles keep three decimals', () => {
  const yearMs = 366 * 86_400_000;
  const angles = { peakElevationDeg: 45.67849, riseAzimuthDeg: 0.0006, setAzimuthDeg: 359.9994 };
  const passes = [
    { satelliteId: 999_999_999, riseMs: START_MS, peakMs: START_MS, setMs: START_MS + yearMs },
    { satelliteId: 5, riseMs: END_MS, peakMs: END_MS + 1, setMs: END_MS + 1 },
  ];
  const tables = [[], passes.map((pass) => ({ ...pass, ...angles })), []].map(passTableOf);

  const { items } = reopenedRecording({ passes: tables }).passes.page({ span: ALL_TIME, limit: 9 });

  const rounded = { peakElevationDeg: 45.678, riseAzimuthDeg: 0.001, setAzimuthDeg: 359.999 };
  expect(items).toEqual(passes.map((pass) => ({ subChord: SUB_CHORDS[1], ...pass, ...rounded })));
});
