import fc from 'fast-check';
import { expect, test } from 'vitest';
import { breakDown, overlaps } from '../../../client/panels/lookup/legs.ts';
import { describePath, explainLeg } from '../../../client/panels/lookup/trace-words.ts';

const hop = (subChord, sentAfterMs, delayMs, reason = 'finger') => ({
  subChord,
  sentAfterMs,
  delayMs,
  reason,
});

test('hops fall into legs by ring, with the waits between them and at the end', () => {
  const hops = [hop('A', 0, 1), hop('A', 1, 3), hop(null, 4, 20), hop(null, 274, 30)];
  const { legs, lastWaitMs } = breakDown({ hops, latencyMs: 400 });

  expect(legs.map(({ subChord, totalMs }) => [subChord, totalMs])).toEqual([
    ['A', 4],
    [null, 300],
  ]);
  expect(legs[1].steps.map(({ waitedMs }) => waitedMs)).toEqual([0, 250]);
  expect(lastWaitMs).toBe(96);
});

test('time that two hops share counts once, and rounding is neither a wait nor an overlap', () => {
  const hops = [hop(null, 0, 10), hop(null, 4, 9), hop(null, 13.001, 2), hop(null, 15, 5)];
  const { steps } = breakDown({ hops, latencyMs: 20 }).legs[0];

  expect(steps[1].countedMs).toBe(3);
  expect(steps.map(overlaps)).toEqual([false, true, false, false]);
  expect(steps.map(({ waitedMs }) => waitedMs)).toEqual([0, 0, 0, 0]);
});

test('a time-out with no hop is one wait', () => {
  expect(breakDown({ hops: [], latencyMs: 9000 })).toEqual({ legs: [], lastWaitMs: 9000 });
});

test('whatever the hops, no row is negative and the rows add up to the latency', () => {
  const anyHop = fc.tuple(fc.constantFrom('A', null), fc.nat(1000), fc.nat(300));

  fc.assert(
    fc.property(fc.array(anyHop), fc.integer({ min: 1000, max: 1400 }), (drawn, latencyMs) => {
      const hops = drawn.map((each) => hop(...each)).sort((a, b) => a.sentAfterMs - b.sentAfterMs);
      const { legs, lastWaitMs } = breakDown({ hops, latencyMs });
      const steps = legs.flatMap((leg) => leg.steps);
      const rows = [...steps.flatMap((step) => [step.waitedMs, step.countedMs]), lastWaitMs];

      expect(Math.min(...rows)).toBeGreaterThanOrEqual(0);
      expect(rows.reduce((sum, ms) => sum + ms)).toBe(latencyMs);
    }),
    { seed: 1 },
  );
});

test.each([
  ['1', '2', [], '1 laser link'],
  ['1', '2', [7, 8], '3 laser links'],
  ['A#1', '2', [], 'radio'],
  ['A#1', '2', [7], 'radio and 1 laser link'],
  ['A#1', 'B#1', [7], 'radio'],
  ['A#1', 'A#2', [], 'on the ground'],
])('from %s to %s by %j is "%s"', (from, to, via, words) => {
  const run = { satelliteIndexOf: (node) => (node.includes('#') ? undefined : 0) };
  expect(describePath({ from, to, via, reason: 'finger' }, run)).toBe(words);
});

test.each([
  ['A', 'successor reply uplink', 'Asks nearby first, then goes up'],
  [null, 'finger successor reply cross', 'Asks where the key is, and goes there'],
  [null, 'walk walk cross', 'Searches for rings that it has not tried'],
  ['B', 'successor reply', 'Asks this sub-chord for the key'],
  ['A', 'downlink', 'The answer goes back'],
])('on ring %s, "%s" is explained', (subChord, reasons, words) => {
  const steps = reasons.split(' ').map((reason) => ({ hop: { reason } }));
  expect(explainLeg({ subChord, steps }, 'A')).toBe(words);
});
