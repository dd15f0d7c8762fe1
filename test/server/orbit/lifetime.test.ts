import fc from 'fast-check';
import { json2satrec, sgp4 } from 'satellite.js';
import { expect, it } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../../../server/common/time.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { bundled, FALLING, madeUp, START_MS } from './samples.ts';

const days = (from, to) => ({ fromMs: START_MS + from * DAY_MS, toMs: START_MS + to * DAY_MS });

/** The oracle: whether SGP4 works at one time, whatever happened before. */
function worksAt(set) {
  const satrec = json2satrec({
    NORAD_CAT_ID: 1,
    EPOCH: new Date(set.epochMs).toISOString(),
    MEAN_MOTION: set.meanMotionRevPerDay,
    ECCENTRICITY: set.eccentricity,
    INCLINATION: set.inclinationDeg,
    RA_OF_ASC_NODE: set.raanDeg,
    ARG_OF_PERICENTER: set.argOfPerigeeDeg,
    MEAN_ANOMALY: set.meanAnomalyDeg,
    BSTAR: set.bstarPerEarthRadius,
    MEAN_MOTION_DOT: 0,
    MEAN_MOTION_DDOT: 0,
  });
  return (timeMs) =>
    sgp4(satrec, (timeMs - set.epochMs) / MINUTE_MS) !== null &&
    satrec.tempa > 0 &&
    satrec.tempa <= 1.2;
}

it('leaves the span of healthy satellites whole', () => {
  for (const set of bundled('iridium-next')) {
    expect(new Orbit(set).flightIn(days(-30, 30))).toEqual(days(-30, 30));
  }
});

it('has no flight in a span after the decay', () => {
  expect(new Orbit(FALLING).flightIn(days(5, 6))).toBeNull();
});

it('does not let a satellite rise again from a perigee below the ground', () => {
  const set = madeUp({ meanMotionRevPerDay: 15, eccentricity: 0.09, meanAnomalyDeg: 180 });
  const apogeeMs = START_MS + DAY_MS / 15;

  expect(worksAt(set)(apogeeMs)).toBe(true);
  expect(new Orbit(set).temeAt(apogeeMs)).toBeNull();
  expect(new Orbit(set).flightIn({ fromMs: apogeeMs, toMs: apogeeMs + 1000 })).toBeNull();
});

it('ends a flight at the last millisecond before the first failure, on either side', () => {
  const between = (least, most) => fc.nat(1000).map((n) => least + ((most - least) * n) / 1000);
  const lowOrbit = fc.record({
    meanMotionRevPerDay: between(15.6, 16.4),
    eccentricity: between(0, 0.01),
    bstarPerEarthRadius: between(-0.02, 0.05),
  });
  const grazingOrbit = fc.tuple(between(2, 12), between(6378, 6480)).map(([motion, perigeeKm]) => ({
    meanMotionRevPerDay: motion,
    eccentricity: 1 - perigeeKm / (42_241 / motion ** (2 / 3)),
  }));
  const angles = fc.record({ inclinationDeg: between(0, 100), argOfPerigeeDeg: between(0, 360) });
  const span = days(-2, 2);
  let decays = 0;

  const property = fc.property(fc.oneof(lowOrbit, grazingOrbit), angles, (shape, attitude) => {
    const set = madeUp({ ...shape, ...attitude, meanAnomalyDeg: 180 });
    const works = worksAt(set);
    const { fromMs, toMs } = new Orbit(set).flightIn(span);

    let failures = 0;
    for (let timeMs = toMs; timeMs >= fromMs; timeMs -= 20_000) failures += Number(!works(timeMs));
    expect(failures).toBe(0);
    expect(works(fromMs)).toBe(true);
    expect(fromMs === span.fromMs || !works(fromMs - 1)).toBe(true);
    expect(toMs === span.toMs || !works(toMs + 1)).toBe(true);
    decays += Number(toMs < span.toMs);
  });
  fc.assert(property, { seed: 3, numRuns: 80 });
  expect(decays).toBeGreaterThan(10);
});
