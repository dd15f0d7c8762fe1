import { expect, test, vi } from 'vitest';
import { computeCase } from '../../../../server/analysis/sweep/case.ts';
import { findPasses } from '../../../../server/coverage/passes.ts';
import { batchesOf, casesOf } from '../../../../server/jobs/sweep/cases.ts';
import { planLinks } from '../../../../server/network/link-plan.ts';
import { runTwin } from '../../../../server/twin/run.ts';
import { SharedGeometry } from '../../../../server/twin/shared-geometry.ts';
import { BARCELONA, BOTH_COVERED, CAIRO, inputOf } from '../../../support/twin.ts';

vi.mock('../../../../server/coverage/passes.ts', { spy: true });
vi.mock('../../../../server/network/link-plan.ts', { spy: true });

const inputWith = (changes) =>
  inputOf({ ...BOTH_COVERED, durationS: 300, traffic: { lookups: 20 }, ...changes });
const HIGH_MASK = { subChords: [BARCELONA, { ...CAIRO, maskDeg: 40 }] };

test('cases reuse the passes and links that they have in common, and are the same for it', async () => {
  const geometry = new SharedGeometry(inputWith().elementSets);
  const work = [];
  const changes = [
    {},
    { handoff: { policy: 'highest-elevation' } },
    HIGH_MASK,
    { ...HIGH_MASK, network: { laserRangeKm: 3000 } },
  ];

  for (const input of changes.map(inputWith)) {
    vi.clearAllMocks();
    const { digest } = await computeCase(input.scenario, geometry);
    work.push([findPasses, planLinks].map((spy) => spy.mock.calls.length > 0));
    expect(digest).toBe((await runTwin(input)).summary.digest);
  }
  expect(work).toEqual([
    [true, true],
    [false, false],
    [true, false],
    [false, true],
  ]);
});

test('each case is in one batch, with others of its geometry', () => {
  const points = [{}, HIGH_MASK, { chord: { replicas: 2 } }].map((each) => ({
    input: inputWith(each),
  }));
  const cases = casesOf(points, 8).flat();
  const batches = batchesOf(cases, 2);

  expect(new Set(cases.map(({ key }) => key)).size).toBe(24);
  expect(
    batches
      .flat()
      .map(({ key }) => key)
      .sort(),
  ).toEqual(cases.map(({ key }) => key).sort());
  const masks = batches.map(
    (batch) => new Set(batch.map(({ scenario }) => scenario.subChords[1].maskDeg)).size,
  );
  expect(new Set(masks)).toEqual(new Set([1]));
  expect([batches[0].length, batches.at(-1).length]).toEqual([6, 1]);
});
