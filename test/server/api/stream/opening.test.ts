import { expect, test } from 'vitest';
import { openingOf } from '../../../../server/api/stream/opening.ts';
import { coveredBySlice, stretchesOf } from '../../../../server/api/stream/stretches.ts';

const SPAN = { fromMs: 0, toMs: 10_000_000 };

/** Each event is a kind and a second, such as `acquire 100`. */
function stretches(...events) {
  const handoffs = events.map((event) => event.split(' '));
  return stretchesOf(
    handoffs.map(([kind, second]) => ({ kind, timeMs: second * 1000 })),
    SPAN,
  );
}

test('it opens ten seconds of viewing before a handoff with most sites covered', () => {
  const one = ['acquire 0', 'handoff 1000'];
  const twoBriefly = ['acquire 5000', 'handoff 5200', 'loss 5300'];
  const twoForLong = ['acquire 6000', 'handoff 6050', 'handoff 6400', 'loss 7000'];

  expect(openingOf(stretches(...one, ...twoBriefly, ...twoForLong))).toEqual({
    timeMs: 6_300_000,
    speed: 10,
  });
});

test('a few seconds with more sites covered lose to a long stretch', () => {
  const run = stretches('acquire 0', 'handoff 1000', 'acquire 5000', 'handoff 5002', 'loss 5005');
  expect(openingOf(run).timeMs).toBe(900_000);
});

test('a handoff soon after coverage begins is approached in real time', () => {
  const run = stretches('acquire 100', 'handoff 130', 'loss 400');
  expect(openingOf(run)).toEqual({ timeMs: 120_000, speed: 1 });
});

test('without a handoff it opens in coverage, and without coverage at the start', () => {
  expect(openingOf(stretches('acquire 100', 'loss 150')).timeMs).toBe(100_000);
  expect(openingOf(stretches()).timeMs).toBe(0);
});

test('slices hold the mean number of covered sites', () => {
  const run = stretches('acquire 1250', 'acquire 5000', 'loss 8750');
  expect(coveredBySlice(run, SPAN, 4)).toEqual([0.5, 1, 2, 1.5]);
});
