import { expect, test } from 'vitest';
import { openingOf } from '../../../../server/api/stream/opening.ts';
import {
  countBySlice,
  isConnected,
  isCovered,
  stretchesOf,
} from '../../../../server/api/stream/stretches.ts';
import { atOnce } from '../../../../server/api/stream/turns.ts';
import { wayChangesOf } from '../../../../server/api/stream/ways.ts';

const SPAN = { fromMs: 0, toMs: 10_000_000 };

/** Each entry is a kind, a second and a sub-chord, such as `acquire 100 B`. A is the default and the host. */
function waysOf(...texts) {
  const entries = texts.map((text, index) => {
    const [kind, second, subChord = 'A'] = text.split(' ');
    const entry = { kind, timeMs: second * 1000, subChord };
    if (['merge', 'split', 'relay'].includes(kind)) return { ...entry, host: 'A' };
    return { ...entry, to: kind === 'loss' ? null : index + 1 };
  });
  return atOnce(wayChangesOf(entries, ['A', 'B'], SPAN.fromMs));
}

const stretches = (...texts) => atOnce(stretchesOf(waysOf(...texts), SPAN, isConnected));

test('it opens ten seconds of viewing before a handoff with most sites covered', () => {
  const one = ['acquire 0', 'handoff 1000'];
  const twoBriefly = ['acquire 5000 B', 'handoff 5200', 'loss 5300 B'];
  const twoForLong = ['acquire 6000 B', 'handoff 6050', 'handoff 6400', 'loss 7000 B'];

  expect(openingOf(stretches(...one, ...twoBriefly, ...twoForLong))).toEqual({
    timeMs: 6_300_000,
    speed: 10,
  });
});

test('a few seconds with more sites covered lose to a long stretch', () => {
  const run = stretches(
    'acquire 0',
    'handoff 1000',
    'acquire 5000 B',
    'handoff 5002',
    'loss 5005 B',
  );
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
  const run = stretches('acquire 1250', 'acquire 5000 B', 'loss 8750');
  expect(countBySlice(run, SPAN, 4)).toEqual([0.5, 1, 2, 1.5]);
});

test.each(['merge', 'relay'])('after a %s a sub-chord is connected, but not covered', (kind) => {
  const both = ['acquire 0', 'acquire 0 B', 'loss 2500 B', `${kind} 2500 B`, 'handoff 2550'];
  const ways = waysOf(...both);

  expect(countBySlice(atOnce(stretchesOf(ways, SPAN, isCovered)), SPAN, 4)).toEqual([2, 1, 1, 1]);
  expect(countBySlice(stretches(...both), SPAN, 4)).toEqual([2, 2, 2, 2]);
  expect(openingOf(stretches(...both))).toEqual({ timeMs: 2_450_000, speed: 10 });

  // It follows its host from satellite 1 to satellite 5.
  const ofGuest = ways.filter(({ subChord }) => subChord === 'B');
  expect(ofGuest.map(({ host, satelliteId }) => [host, satelliteId])).toEqual([
    [null, 2],
    ['A', 1],
    ['A', 5],
  ]);
});
