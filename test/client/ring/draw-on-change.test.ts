import { signal } from '@preact/signals';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { drawOnChange } from '../../../client/panels/ring/draw-on-change.ts';

const FRAME_MS = 16;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (callback) =>
    setTimeout(() => callback(Date.now()), FRAME_MS),
  );
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test('it draws once for many changes, and not at all for none or once stopped', () => {
  const count = signal(0);
  const drawn = [];
  const stop = drawOnChange(() => {
    drawn.push(count.value);
    return false;
  });
  vi.advanceTimersByTime(10 * FRAME_MS);

  for (const value of [1, 2, 3]) count.value = value;
  vi.advanceTimersByTime(10 * FRAME_MS);

  count.value = 4;
  stop();
  vi.advanceTimersByTime(10 * FRAME_MS);
  expect(drawn).toEqual([0, 3]);
});

test('it goes on for as long as the drawing asks', () => {
  let frames = 0;
  drawOnChange(() => ++frames < 4);
  vi.advanceTimersByTime(10 * FRAME_MS);
  expect(frames).toBe(4);
});

test('with a rest it skips changes, but never the last', () => {
  const count = signal(0);
  const drawn = [];
  drawOnChange(() => {
    drawn.push(count.value);
    return false;
  }, 5 * FRAME_MS);

  for (let frame = 1; frame <= 7; frame++) {
    vi.advanceTimersByTime(FRAME_MS);
    count.value = frame;
  }
  vi.advanceTimersByTime(20 * FRAME_MS);
  expect(drawn).toEqual([0, 5, 7]);
});
