import { expect, test } from 'vitest';
import { LookupTravel } from '../../client/state/lookup-travel.ts';

const travelOf = (hopCount) => new LookupTravel({ hops: new Array(hopCount).fill({}) });

test('it pauses where it is, goes on from there, and starts again once it is over', () => {
  const travel = travelOf(3);
  travel.tick(1500);
  travel.togglePlay();
  travel.tick(9000);
  expect([travel.hopsDone.value, travel.isMoving.value]).toEqual([1, false]);

  travel.togglePlay();
  travel.tick(1000);
  expect(travel.hopsDone.value).toBe(2);
  travel.tick(9000);
  expect([travel.progress.value, travel.isPlaying.value]).toEqual([3, false]);

  travel.togglePlay();
  expect([travel.progress.value, travel.isPlaying.value]).toEqual([0, true]);
});

test('a step makes one hop, which stays the one under way, and stops at both ends', () => {
  const travel = travelOf(2);
  const after = [-1, 1, 1, 1, -1].map((direction) => {
    travel.step(direction);
    travel.tick(9000);
    return travel.hopsDone.value;
  });
  expect(after).toEqual([0, 1, 2, 2, 1]);
});

test('a search of thousands of hops is over within a minute, but one hop of it is still slow', () => {
  const travel = travelOf(5000);
  travel.tick(60_000);
  expect(travel.hopsDone.value).toBe(5000);

  travel.goToHop(70);
  travel.tick(300);
  expect(travel.progress.value).toBeLessThan(70.5);
});

test('a lookup with no hop never moves', () => {
  const travel = travelOf(0);
  travel.tick(100);
  expect([travel.progress.value, travel.isMoving.value]).toEqual([0, false]);
});
