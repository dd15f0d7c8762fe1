import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAY_MS } from '../../../server/common/time.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { OUTLINE_ERROR_RAD, writeOutline } from '../../../server/orbit/outline.ts';
import { between, ORBITS } from '../coverage/oracle.ts';
import { START_MS } from './samples.ts';

it('is never lower than the satellite, nor further from it than it claims', () => {
  const sets = fc.oneof(ORBITS.low, ORBITS.low, ORBITS.decaying, ORBITS.eccentric);
  let outlines = 0;

  const property = fc.property(sets, between(-30, 30), between(0.05, 1.1), (set, ageDays, days) => {
    const timesMs = Array.from({ length: 100 }, (_, step) => {
      return START_MS + (ageDays + (days * step) / 99) * DAY_MS;
    });
    const orbit = new Orbit(set);
    const outline = new Float64Array(3 * timesMs.length);
    if (!writeOutline(orbit, timesMs, outline)) return;

    outlines++;
    for (const [step, timeMs] of timesMs.entries()) {
      const exact = orbit.ecefKmAt(timeMs);
      if (!exact) continue;

      const [x, y, z] = outline.subarray(3 * step);
      const [roughKm, exactKm] = [Math.hypot(x, y, z), Math.hypot(exact.x, exact.y, exact.z)];
      const cos = (x * exact.x + y * exact.y + z * exact.z) / (roughKm * exactKm);
      expect(roughKm).toBeGreaterThan(exactKm);
      expect(cos).toBeGreaterThan(Math.cos(OUTLINE_ERROR_RAD));
    }
  });

  fc.assert(property, { seed: 1, numRuns: 1000, unbiased: true });
  expect(outlines).toBeGreaterThan(200);
});
