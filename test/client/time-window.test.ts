import { expect, test } from 'vitest';
import { ticksOf } from '../../client/panels/clock/axis.ts';
import { TimeWindow } from '../../client/panels/clock/time-window.ts';

const RUN = { fromMs: 0, toMs: 1_000_000 };

function zoomedWindow() {
  const timeWindow = new TimeWindow(RUN);
  timeWindow.zoom(10, 200_000);
  return timeWindow;
}

test('a zoom keeps its time in place, and no zoom or pan leaves the run', () => {
  const timeWindow = zoomedWindow();
  expect(timeWindow.span.value).toEqual({ fromMs: 180_000, toMs: 280_000 });

  timeWindow.pan(50);
  expect(timeWindow.span.value).toEqual({ fromMs: 900_000, toMs: 1_000_000 });
  timeWindow.zoom(1e9, 0);
  expect(timeWindow.span.value).toEqual({ fromMs: 947_500, toMs: 952_500 });
  timeWindow.zoom(1e-9, 950_000);
  expect(timeWindow.span.value).toEqual(RUN);
});

test('it turns the page for a clock that plays off it, but not for one that was elsewhere', () => {
  const timeWindow = zoomedWindow();
  timeWindow.follow(500_000, 501_000, 1);
  expect(timeWindow.span.value.fromMs).toBe(180_000);

  timeWindow.follow(279_000, 281_000, 1);
  expect(timeWindow.span.value).toEqual({ fromMs: 271_000, toMs: 371_000 });
  timeWindow.follow(272_000, 270_000, 60);
  expect(timeWindow.span.value).toEqual({ fromMs: 108_000, toMs: 288_000 });
});

test.each([
  ['2022-06-17T22:10:00Z', '2022-06-18T01:10:00Z', ['23:00', '2022-06-18', '01:00']],
  ['2022-06-17T10:00:01Z', '2022-06-17T10:00:16Z', ['10:00:05', '10:00:10', '10:00:15']],
])('the axis from %s to %s has round times of UTC', (from, to, texts) => {
  const span = { fromMs: Date.parse(from), toMs: Date.parse(to) };
  expect(ticksOf(span, 4).map(({ text }) => text)).toEqual(texts);
});
