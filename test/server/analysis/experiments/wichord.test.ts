import { describe, expect, it } from 'vitest';
import { ELECTION } from '../../../../server/analysis/experiments/wichord/election.ts';
import { IDENTIFIERS } from '../../../../server/analysis/experiments/wichord/identifiers.ts';
import { LATENCY } from '../../../../server/analysis/experiments/wichord/latency.ts';
import { PATH_LENGTH } from '../../../../server/analysis/experiments/wichord/path-length.ts';

async function meansOf(experiment) {
  const readings = [];
  for (const trial of experiment.trials('small', 1)) readings.push(...(await trial()));
  return (figure, at = {}) => {
    const matching = readings.filter(
      (each) =>
        each.figure === figure && Object.entries(at).every(([key, value]) => each[key] === value),
    );
    return matching.reduce((sum, { value }) => sum + value, 0) / matching.length;
  };
}

describe("WiCHORD's experiments", () => {
  it('gives the ids of Table II', async () => {
    const readings = await IDENTIFIERS.trials('small', 1)[0]();
    expect(readings.map(({ value }) => value)).toEqual([27, 29, 73, 161, 382, 880]);
  });

  it('finds a node in about half log N hops, and reaches it in one more', async () => {
    const mean = await meansOf(PATH_LENGTH);
    for (const x of [10, 40]) {
      const known = mean('Hops until the node is known', { x });
      expect(Math.abs(known - Math.log2(x) / 2)).toBeLessThan(0.5);
      expect(mean('Hops until the node is reached', { x })).toBeCloseTo(known + 1, 9);
    }
  });

  it('finds every node at either end of the bit rates', async () => {
    const mean = await meansOf(LATENCY);
    expect(mean('Found')).toBe(100);
    // At least a request and a reply of 32 bytes, and no more hops than there are nodes.
    const slowS = mean('Mean latency', { series: 'from inside', x: 250 });
    expect(slowS).toBeGreaterThan((2 * 32 * 8) / 250);
    expect(slowS).toBeLessThan(8 * 1.82);
  });

  it('takes longer to elect by steady state, which asks all seven that are left', async () => {
    const mean = await meansOf(ELECTION);
    const regainedS = (series) => mean('Time until a satellite serves again', { series });
    // No message is quicker than its header, which takes 1.3 s.
    expect(regainedS('elected')).toBeGreaterThan(2 + 3 * 1.3);
    expect(regainedS('steady-state')).toBeGreaterThan(2 + 6 * 1.3);
    expect(regainedS('steady-state')).toBeGreaterThan(regainedS('elected'));
  });
});
