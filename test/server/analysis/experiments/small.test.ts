// The small versions of the experiments that have no test file of their own.
import { expect, test } from 'vitest';
import { outcomeOf } from '../../../../server/analysis/experiments/outcome.ts';
import { findExperiment } from '../../../../server/analysis/experiments/registry.ts';

/** @returns For a figure whose name starts so, its means in order of series and x. */
async function meansOf(name) {
  const experiment = findExperiment(name);
  const readings = [];
  for (const trial of experiment.trials('small', 1)) readings.push(...(await trial()));
  const { figures } = outcomeOf(experiment, 'small', readings);
  return (start) =>
    figures.find((figure) => figure.name.startsWith(start)).results.map(({ mean }) => mean);
}

const within = (share, expected) =>
  expected.map((value) =>
    expect.toSatisfy((mean) => Math.abs(mean / value - 1) <= share, `near ${value}`),
  );

test('peer-one-ring: 128 nodes take half log N messages', async () => {
  expect((await meansOf('peer-one-ring'))('Messages until the key').slice(1)).toEqual(
    within(0.15, [3.5]),
  );
});

test('peer-joins: a fifth ring updates about 5 log N nodes', async () => {
  expect((await meansOf('peer-joins'))('Nodes').slice(4)).toEqual(
    within(0.25, [5 * Math.log2(100)]),
  );
});

test("peer-missing-key: Table 2's external counts, exactly", async () => {
  const means = await meansOf('peer-missing-key');
  expect(means('External messages in all')).toEqual([792, 847]);
  expect(means('External messages on each')).toEqual([
    105, 126, 133, 138, 140, 150, 115, 146, 148, 148, 140, 150,
  ]);
  expect(means('Inner')).toEqual(within(0.15, [25.56, 26.69]));
});

test('peer-shared-nodes: ten shared nodes cut the external cost, and leave the inner', async () => {
  const means = await meansOf('peer-shared-nodes');
  const [[one, ten], [inner, ...others]] = [means('External'), means('Inner')];
  expect(ten).toBeLessThan(one / 4);
  expect(others).toEqual(within(0.15, [inner]));
});

test('peer-faults: most searches that meet a faulty node get round it', async () => {
  const means = await meansOf('peer-faults');
  expect(Math.min(...means('Success'))).toBeLessThan(85);
  expect(Math.min(...means('Found'))).toBeGreaterThan(90);
});

test('hybrid-maintenance: moved references fall to about 1/α', async () => {
  expect((await meansOf('hybrid-maintenance'))('The same')).toEqual(within(0.25, [1]));
});

test('hybrid-availability: near the published 95.5 % and 61.2 %', async () => {
  expect((await meansOf('hybrid-availability'))('Queries')).toEqual(within(0.2, [95.5, 61.2]));
});

test('gnp-mobile: over 90 % of queries succeed', async () => {
  expect(Math.min(...(await meansOf('gnp-mobile'))('Queries'))).toBeGreaterThan(90);
});

test('gnp-main-chord: ids by location shorten plain routes', async () => {
  const [bySha1, byLocation] = (await meansOf('gnp-main-chord'))('Stretch');
  expect(byLocation).toBeLessThan(bySha1);
  expect(byLocation).toBeGreaterThan(1);
});

test('markov-steady-state: the printed matrix, the rule and a full ring', async () => {
  const means = await meansOf('markov-steady-state');
  expect(means('Steady state of the printed')).toEqual(
    within(1e-9, [42 / 101, 12 / 101, 47 / 101]),
  );
  expect(means('Steady state of nodes')).toEqual(within(1e-9, [49 / 110, 14 / 110, 47 / 110]));
  expect(means('Steady state of a full')).toEqual(within(1e-9, Array(8).fill(1 / 8)));
});

test('markov-delay: the model is near the simulation for every split', async () => {
  const delays = (await meansOf('markov-delay'))('Mean delay, key on any');
  const [model, simulated] = [0, 1].map((side) => delays.filter((_, at) => at % 2 === side));
  expect(model).toHaveLength(4);
  expect(simulated).toEqual(within(0.12, model));
});

test('markov-shared-node: a search costs about two lookups, whichever node is shared', async () => {
  for (const messages of (await meansOf('markov-shared-node'))('Messages of a search')) {
    expect(messages).toBeGreaterThan(Math.log2(64 * 16) / 2);
    expect(messages).toBeLessThan(64);
  }
});

test('markov-reach: the out-degree is about log(N/C)', async () => {
  expect((await meansOf('markov-reach'))('Mean out-degree')).toEqual(within(0.2, [6, 4]));
});
