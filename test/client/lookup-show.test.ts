import { expect, test } from 'vitest';
import { LookupShow } from '../../client/state/lookup-show.ts';
import { LookupTravel } from '../../client/state/lookup-travel.ts';

const at = (id, hopCount, timeMs = 0) => ({
  timeMs,
  latestHandoffs: new Map(),
  latestLookup: {
    id,
    time: new Date(0).toISOString(),
    hops: new Array(hopCount).fill({ to: '7' }),
  },
});

test('a lookup makes every hop and shows its outcome before the latest takes over', () => {
  const show = new LookupShow();
  show.advance(0, at(1, 3), 10);

  const seen = new Set();
  for (let frame = 0; frame < 60; frame++) {
    seen.add(`${show.lookup.value.id}:${show.hopsDone.value}`);
    show.advance(100, at(frame < 10 ? 2 : 3, 5), 10);
  }
  expect([...seen].slice(0, 5)).toEqual(['1:0', '1:1', '1:2', '1:3', '3:0']);
});

test('a long lookup hurries, to end within three minutes of the run', () => {
  const show = new LookupShow();
  show.jump(at(1, 20), 60);
  show.advance(3000, at(1, 20), 60);
  expect(show.hopsDone.value).toBe(20);
});

const handedOff = new Map([['Site', { time: new Date(5).toISOString(), from: 7 }]]);

test.each([
  [
    'once its satellite has left it is not drawn',
    { ...at(1, 4), latestHandoffs: handedOff },
    10,
    false,
  ],
  ['on a paused clock it is drawn whole', at(1, 4), 0, true],
  ['at 1,000× it is not drawn', at(1, 4), 1000, false],
  ['an hour later it is not drawn', at(1, 4, 3_600_000), 10, false],
])('%s', (_, moment, speed, isDrawn) => {
  const show = new LookupShow();
  show.jump(moment, speed);
  expect([show.hopsDone.value, show.isDrawn.value]).toEqual([4, isDrawn]);
});

test('while the clock goes back, the latest lookup is shown whole', () => {
  const show = new LookupShow();
  show.jump(at(2, 4, 9000), 10);
  show.advance(100, at(1, 3, 8000), 10);
  expect([show.lookup.value.id, show.hopsDone.value]).toEqual([1, 3]);
});

test('a selected lookup takes the show, and is drawn only while the clock is near it', () => {
  const show = new LookupShow();
  show.jump(at(1, 4, 3_600_000), 0);
  show.selected.value = 'loading';
  expect([show.lookup.value, show.isDrawn.value]).toEqual([null, false]);

  show.selected.value = new LookupTravel(at(9, 6).latestLookup);
  expect([show.lookup.value.id, show.hopsDone.value, show.isDrawn.value]).toEqual([9, 0, false]);
  show.jump(at(1, 4), 0);
  expect([show.lookup.value.id, show.isDrawn.value]).toEqual([9, true]);

  show.selected.value = null;
  expect([show.lookup.value.id, show.hopsDone.value]).toEqual([1, 4]);
});

test('a lookup under way is no longer drawn once its satellite has handed off', () => {
  const show = new LookupShow();
  show.jump(at(1, 4), 10);
  show.advance(100, at(1, 4, 4), 10);
  expect(show.isDrawn.value).toBe(true);
  show.advance(100, { ...at(1, 4, 6), latestHandoffs: handedOff }, 10);
  expect(show.isDrawn.value).toBe(false);
});
