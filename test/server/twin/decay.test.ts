import { expect, test } from 'vitest';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { runTwin } from '../../../server/twin/run.ts';
import { spanOf } from '../../../server/twin/scenario.ts';
import { inputOf, successorsAt } from '../../support/twin.ts';

test('a satellite that decays leaves the main chord then, and no lookup suffers', async () => {
  const { scenario, elementSets } = inputOf({ traffic: { lookups: 500 } });
  const span = spanOf(scenario);
  const sinking = { meanMotionRevPerDay: 16.3, bstarPerEarthRadius: 0.02, epochMs: span.fromMs };
  const doomed = { ...elementSets[0], ...sinking, id: 99_001 };
  const gone = { ...doomed, id: 99_002, epochMs: span.fromMs - 30 * 86_400_000 };

  const orbit = new Orbit(doomed);
  let decayMs = span.fromMs;
  while (orbit.temeAt(decayMs)) decayMs += 1000;
  expect(decayMs).toBeLessThan(span.toMs - 3_600_000);

  const result = await runTwin({ scenario, elementSets: [...elementSets, doomed, gone] });
  expect(successorsAt(result, null, span.fromMs).size).toBe(65);
  expect(successorsAt(result, null, decayMs - 2000).has('99001')).toBe(true);

  const after = successorsAt(result, null, decayMs + 10_000);
  expect(after).toEqual(successorsAt(await runTwin({ scenario, elementSets }), null, span.toMs));
  expect(result.warnings).toEqual([
    expect.stringMatching(/before the start: 99002$/),
    expect.stringMatching(/during the run.*: 99001 at 2022-06-17T/),
  ]);
  expect(result.lookups.filter(({ outcome }) => outcome === 'missing')).toEqual([]);
});
