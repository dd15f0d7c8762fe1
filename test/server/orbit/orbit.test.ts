import { expect, it } from 'vitest';
import { DAY_MS } from '../../../server/common/time.ts';
import { Ephemeris, hasPosition } from '../../../server/orbit/ephemeris.ts';
import { siteEcefKm } from '../../../server/orbit/frames.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { FALLING, madeUp, START_MS, skyfield, skyfieldSets } from './samples.ts';

const distance = ({ x, y, z }, [a, b, c]) => Math.hypot(x - a, y - b, z - c);

it.each(skyfield.states)(
  "puts %i within 10 cm of Skyfield's place at +%i s",
  (id, timeS, ...want) => {
    const orbit = new Orbit(skyfieldSets.find((set) => set.id === id));
    const { positionKm, velocityKmS } = orbit.temeAt(START_MS + timeS * 1000);

    expect(distance(positionKm, want)).toBeLessThan(1e-4);
    expect(distance(velocityKmS, want.slice(3))).toBeLessThan(1e-6);
  },
);

it('does not bring a satellite back in the years after its re-entry', () => {
  const orbit = new Orbit(FALLING);
  const days = Array.from({ length: 1000 }, (_, day) => day);
  expect(days.filter((day) => orbit.temeAt(START_MS + day * DAY_MS))).toEqual([0]);
});

it('does not let a negative drag term blow a low orbit up', () => {
  const orbit = new Orbit({ ...FALLING, bstarPerEarthRadius: -0.03 });
  expect(orbit.temeAt(START_MS)).not.toBeNull();
  expect(orbit.temeAt(START_MS + 60 * DAY_MS)).toBeNull();
});

it('answers null rather than NaN', () => {
  const geostationary = new Orbit(madeUp({ meanMotionRevPerDay: 1.0027 }));
  expect(geostationary.ecefKmAt(Number.NaN)).toBeNull();
  expect(geostationary.ecefKmAt(Number.POSITIVE_INFINITY)).toBeNull();
  expect(new Orbit(madeUp({ eccentricity: 1.5 })).temeAt(START_MS)).toBeNull();
});

it('places sites on the WGS 84 ellipsoid', () => {
  const equator = siteEcefKm({ latDeg: 0, lonDeg: 90, heightM: 1000 });
  const pole = siteEcefKm({ latDeg: -90, lonDeg: 0, heightM: 0 });
  expect(distance(equator, [0, 6379.137, 0])).toBeLessThan(1e-6);
  expect(distance(pole, [0, 0, -6356.752314])).toBeLessThan(1e-6);
});

it("lists a constellation's positions in order, and marks the satellite that has none", () => {
  const timeMs = START_MS + 5 * DAY_MS;
  const positionsKm = new Ephemeris([FALLING, madeUp()]).ecefKmAt(timeMs);

  expect([hasPosition(positionsKm, 0), hasPosition(positionsKm, 1)]).toEqual([false, true]);
  expect(distance(new Orbit(madeUp()).ecefKmAt(timeMs), positionsKm.subarray(3))).toBe(0);
});
