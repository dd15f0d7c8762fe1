import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MARKOV_EXPERIMENTS } from '../../../../server/analysis/experiments/markov/index.ts';
import { delayOfMessages, withAnswer } from '../../../../server/analysis/markov/delay.ts';
import { hopsOfEvenRing, hopsOfRing } from '../../../../server/analysis/markov/hops.ts';
import { degreesOf, diameterAcross } from '../../../../server/analysis/markov/reach.ts';
import { reportOn } from '../../../../server/analysis/markov/report.ts';
import { drawnRing } from '../../../../server/analysis/markov/rings.ts';
import { Routes } from '../../../../server/analysis/markov/routes.ts';
import { IdSpace } from '../../../../server/chord/identifiers.ts';
import { oracleOf, smallRings } from './oracle.ts';

const routesOf = ({ bits, ids }) => new Routes(ids.map(BigInt), new IdSpace(bits));
const sharesOf = (counts) =>
  Array.from({ length: Math.max(...counts) + 1 }, (_, count) =>
    expect.closeTo(counts.filter((each) => each === count).length / counts.length, 12),
  );

test.each([1, 2, 8, 13, 100])('equation 5-1 counts the binary ones of %i distances', (nodes) => {
  const ones = [...new Array(nodes).keys()].map((n) => n.toString(2).replaceAll('0', '').length);
  expect(hopsOfEvenRing(nodes)).toEqual(sharesOf(ones));
});

test('hops, degrees and diameter are those of every route of a small ring', () => {
  const holds = (ring) => {
    const { ids } = ring;
    const { keys, hops, fingersOf } = oracleOf(ring);
    const routes = routesOf(ring);
    const diameter = Math.max(...ids.flatMap((from) => ids.map((to) => hops(from, to))));
    const shares = sharesOf(ids.flatMap((from) => keys.map((key) => hops(from, key))));

    expect(hopsOfRing(routes)).toEqual({ shares, diameter });
    expect(diameterAcross([routes])).toBe(diameter);
    expect(degreesOf([routes])).toEqual(
      ids.map((id) => ({
        outDegree: new Set(fingersOf(id)).size,
        inDegree: ids.filter((other) => fingersOf(other).includes(id)).length,
      })),
    );
  };
  fc.assert(fc.property(smallRings, holds), { seed: 2, numRuns: 40 });
});

test('a route across rings goes through their shared nodes', () => {
  // On four evenly spaced nodes, the one just behind is two hops away: 16 → 0, 0 → 1, 1 → 2.
  const rings = [
    [0, 16, 32, 48],
    [0, 1],
    [1, 2],
  ].map((ids) => routesOf({ bits: 6, ids }));

  expect(diameterAcross(rings)).toBe(4);
  expect(diameterAcross([rings[0], rings[2]])).toBe(Infinity);
  expect(degreesOf(rings)[0]).toEqual({ outDegree: 3, inDegree: 3 });
});

test('a lookup that is local or takes one hop, by halves, has the delay worked out by hand', () => {
  const delay = delayOfMessages(withAnswer([0.5, 0.5]));
  expect([delay.mean, delay.variation]).toEqual([1, Math.SQRT2]);
  expect(delay.shareWithin(0)).toBe(0.5);
  expect(delay.shareWithin(3)).toBeCloseTo(0.5 + 0.5 * (1 - 4 * Math.exp(-3)), 12);
});

test('real lookups have the hops and delays of the model', () => {
  const report = reportOn(drawnRing(100, 160, 1, ''), { lookups: 2000, seed: 1, hopMs: 10 });
  for (const { exact, simulated } of [...report.hops, ...report.delays, report.delayVariation]) {
    expect(Math.abs(simulated - exact)).toBeLessThan(0.035);
  }
  expect(report.meanDelayMs.simulated / report.meanDelayMs.exact).toBeCloseTo(1, 1);
});

/** Runs the small size, and gives the mean of any figure's readings. */
function meansOf(name) {
  const experiment = MARKOV_EXPERIMENTS.find((each) => each.name === name);
  const readings = experiment.trials('small', 1).flatMap((trial) => trial());
  expect(new Set(readings.map(({ figure }) => figure))).toEqual(
    new Set(experiment.figures.map((figure) => figure.name)),
  );

  return (figure, series, x) => {
    const own = readings.filter((r) => r.figure === figure && r.series === series && r.x === x);
    return own.reduce((sum, { value }) => sum + value, 0) / own.length;
  };
}

test('the experiment on steady states solves both matrices', () => {
  const mean = meansOf('markov-steady-state');
  expect(mean('Steady state of the printed matrix', 'node 1')).toBeCloseTo(12 / 101, 12);
  expect(mean('Steady state of nodes 0, 1 and 3 by the rule', 'node 1')).toBeCloseTo(14 / 110, 12);
});

test('real searches across rings take as long as the model says', () => {
  const mean = meansOf('markov-delay');
  for (const split of ['one ring', '50:50', '80:20', '60:20:10:10']) {
    const [model, simulated] = ['model', 'simulated'].map((side) =>
      mean('Mean delay, key on any ring', `${split}, ${side}`),
    );
    expect(Math.abs(simulated / model - 1)).toBeLessThan(0.1);
  }
});

test('a shared node that is chosen by steady state saves messages', () => {
  const mean = meansOf('markov-shared-node');
  const saved = mean('Messages saved against a random shared node', 'best steady state', 64);
  expect(saved).toBeGreaterThan(0);
});

test('a node has about log(N/C) fingers, and a chain is longer than a star', () => {
  const mean = meansOf('markov-reach');
  const at = (figure) => mean(figure, '64 nodes', 4);
  expect(Math.abs(at('Mean out-degree') - 4)).toBeLessThan(0.7);
  expect(at('Diameter across a chain of rings')).toBeGreaterThan(
    at('Diameter across a main chord'),
  );
});
