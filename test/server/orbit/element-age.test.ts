import { expect, it } from 'vitest';
import { DAY_MS } from '../../../server/common/time.ts';
import { ageWarning } from '../../../server/orbit/element-age.ts';
import { madeUp, START_MS } from './samples.ts';

const DAY = { fromMs: START_MS, toMs: START_MS + DAY_MS };
const dated = (...days) => days.map((day) => madeUp({ epochMs: START_MS + day * DAY_MS }));

it('is silent while both ends of the span are within three days', () => {
  expect(ageWarning(dated(-2, 0, 3), DAY)).toBeNull();
});

it('counts sets that are too old or too new, and gives the farthest', () => {
  expect(ageWarning(dated(-2.5, 0, 1200.5), DAY)).toMatch(/2 of 3 satellites .*up to 1,200.5 days/);
});
