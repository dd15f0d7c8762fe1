import { afterEach, expect, test, vi } from 'vitest';
import { Errands } from '../../server/chord/errands.ts';
import { KeyStore } from '../../server/chord/key-store.ts';
import { RosterWatch } from '../../server/chord/roster-watch.ts';
import { soak } from './soak.ts';

const seedsFrom = (first, count) => Array.from({ length: count }, (_, index) => first + index);

afterEach(() => vi.restoreAllMocks());

test.each([1, 101, 201])('a hundred seeds from %i on break and heal', async (first) => {
  for (const seed of seedsFrom(first, 100)) expect(await soak(seed), `seed ${seed}`).toEqual([]);
});

const { absorb } = KeyStore.prototype;

// The checkers are worth only as much as they notice.
test.each([
  ['nobody is told of a crash', Errands, 'alertWatchersOf', () => {}, /finger|chord table/],
  ['the roster is not used', RosterWatch, 'update', () => {}, /predecessor|successor/],
  ['keys are not handed over', KeyStore, 'takeOver', () => {}, /is absent, not one of/],
  [
    'deletes are forgotten',
    KeyStore,
    'absorb',
    function (entries, informed) {
      const kept = entries.filter(({ value }) => value !== null);
      return absorb.call(this, kept, informed);
    },
    /is value-\d, not one of \[null/,
  ],
])('it is noticed if %s', async (_, part, method, sabotage, symptom) => {
  vi.spyOn(part.prototype, method).mockImplementation(sabotage);
  let noticed = false;
  for (let seed = 1; seed <= 300 && !noticed; seed++) {
    noticed = (await soak(seed)).some((fault) => symptom.test(fault));
  }
  expect(noticed).toBe(true);
});
