import { expect, test } from 'vitest';
import { FAILED_NODES } from '../../../../server/analysis/experiments/chord/failed-nodes.ts';
import { COSTS } from '../../../../server/analysis/experiments/dissertation/costs.ts';
import { FAILED_SATELLITES } from '../../../../server/analysis/experiments/dissertation/failed-satellites.ts';
import { KEPT_LINKS } from '../../../../server/analysis/experiments/dissertation/kept-links.ts';
import { PROBING } from '../../../../server/analysis/experiments/dissertation/probing.ts';
import { SINGLE_RING } from '../../../../server/analysis/experiments/dissertation/single-ring.ts';
import { outcomeOf } from '../../../../server/analysis/experiments/outcome.ts';

/** @returns A way to get the mean of a figure, at a series and an x. */
async function runSmall(experiment) {
  const readings = [];
  for (const trial of experiment.trials('small', 1)) readings.push(...(await trial()));
  const { figures } = outcomeOf(experiment, 'small', readings);
  return (name, series = null, x = null) => {
    const { results } = figures.find((figure) => figure.name === name);
    return results.find((result) => result.series === series && result.x === x).mean;
  };
}

test("Chord's Table II: every lookup succeeds, by paths within 5 % of the published", async () => {
  const mean = await runSmall(FAILED_NODES);
  expect(Math.abs(mean('Mean path', null, 0) / 3.84 - 1)).toBeLessThan(0.05);
  expect(Math.abs(mean('Mean path', null, 0.5) / 5.09 - 1)).toBeLessThan(0.05);
  expect(mean('Mean time-outs', null, 0)).toBe(0);
  expect(mean('Mean time-outs', null, 0.5)).toBeGreaterThan(4);
  expect(mean('Lookups that succeed', null, 0.5)).toBe(100);
});

test('a failed satellite costs 2 s to notice and a few time-outs of 2 s', async () => {
  const seconds = (await runSmall(FAILED_SATELLITES))('Time to stabilize', 'one plane', 1);
  expect(seconds).toBeGreaterThan(4);
  expect(seconds).toBeLessThan(12);
});

test('probing in order takes a time-out for each further failure in a row', async () => {
  const mean = await runSmall(PROBING);
  const figure = 'Time until the successor is right';
  expect(mean(figure, 'ordered, in a row', 1)).toBeLessThan(0.3);
  expect(mean(figure, 'ordered, in a row', 3)).toBeCloseTo(4, 0);
  expect(mean(figure, 'random, in a row', 3)).toBeLessThan(4);
});

test('a link to a rising satellite is mostly kept, and one to a setting one is not', async () => {
  const mean = await runSmall(KEPT_LINKS);
  expect(mean('Chance that the link is kept', null, 0.1)).toBeLessThan(25);
  expect(mean('Chance that the link is kept', null, 0.9)).toBeGreaterThan(75);
});

test('a write costs a route, two more copies and an answer', async () => {
  const mean = await runSmall(COSTS);
  // Stoica et al.: ½ log₂ N − ½ log₂ r + 1 hops, with r successors.
  const hops = Math.log2(64) / 2 - Math.log2(4) / 2 + 1;
  expect(mean('Messages of an operation', 'add keys', 64)).toBeCloseTo(hops + 3, 0);
});

test('a quarter of the nodes means two fingers fewer, and a longer search elsewhere', async () => {
  const mean = await runSmall(SINGLE_RING);
  const fingers = (series) => mean('Scalability: out-degree', series);
  expect(fingers('single ring') - fingers('multi-chord')).toBeCloseTo(2, 0);
  expect(mean('Gain over a single ring', 'Mean lookup, key on own ring')).toBeGreaterThan(0);
  expect(mean('Gain with keys on any ring', 'Mean lookup, key on any ring')).toBeLessThan(0);
});
