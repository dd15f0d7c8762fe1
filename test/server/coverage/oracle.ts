// Random skies, and what plain SGP4 says of them.
import fc from 'fast-check';
import { Horizon } from '../../../server/coverage/look.ts';
import { passAt, passCount } from '../../../server/coverage/pass-table.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { madeUp } from '../orbit/samples.ts';

export const rowsOf = (table) =>
  Array.from({ length: passCount(table) }, (_, row) => passAt(table, row));

export const between = (min, max) => fc.nat(1e6).map((share) => min + (share / 1e6) * (max - min));
const angle = between(0, 360);

function orbits(perigeeKm, eccentricity, bstarPerEarthRadius = fc.constant(0)) {
  const shape = {
    perigeeKm,
    eccentricity,
    bstarPerEarthRadius,
    inclinationDeg: between(0, 179),
    raanDeg: angle,
    argOfPerigeeDeg: angle,
    meanAnomalyDeg: angle,
  };
  return fc.record(shape).map(({ perigeeKm, ...rest }) => {
    const axisKm = perigeeKm / (1 - rest.eccentricity);
    return madeUp({ ...rest, meanMotionRevPerDay: (42_241 / axisKm) ** 1.5 });
  });
}

export const ORBITS = {
  low: orbits(between(6700, 8000), between(0, 0.006), between(-0.002, 0.002)),
  eccentric: orbits(between(6600, 12_000), between(0.006, 0.85)),
  geosynchronous: orbits(between(41_900, 42_300), between(0, 0.005)),
  decaying: orbits(between(6560, 6680), between(0, 0.004), between(0.002, 0.05)),
};

const corner = fc.record({
  azimuthDeg: fc.nat(358),
  elevationDeg: fc.oneof(between(0, 30), between(0, 89)),
  wallDeg: fc.option(between(0, 89), { freq: 2 }),
});
const skylines = fc
  .uniqueArray(corner, { minLength: 1, maxLength: 12, selector: (point) => point.azimuthDeg })
  .map((corners) =>
    corners.flatMap(({ wallDeg, ...point }) =>
      wallDeg === null
        ? [point]
        : [point, { azimuthDeg: point.azimuthDeg + 0.01, elevationDeg: wallDeg }],
    ),
  );

export const sites = fc.record({
  latDeg: fc.oneof(between(-90, 90), between(-60, 60), fc.constantFrom(-90, 90)),
  lonDeg: fc.oneof(angle, angle, fc.constantFrom(-180, 180)),
  heightM: between(-400, 9000),
  maskDeg: fc.oneof(between(0, 10), between(0, 80), skylines, skylines),
});

export function siteBelow(set, timeMs, maskDeg) {
  const { x, y, z } = new Orbit(set).ecefKmAt(timeMs);
  const latDeg = (Math.atan2(z, Math.hypot(x, y)) * 180) / Math.PI;
  return { latDeg, lonDeg: (Math.atan2(y, x) * 180) / Math.PI, heightM: 0, maskDeg };
}

function maskDegAt(mask, azimuthDeg) {
  if (typeof mask === 'number') return mask;

  const behindDeg = (point) => (azimuthDeg - point.azimuthDeg + 360) % 360;
  const from = mask.reduce((best, point) => (behindDeg(point) < behindDeg(best) ? point : best));
  const to = mask.reduce((best, point) => (behindDeg(point) > behindDeg(best) ? point : best));
  const share = behindDeg(from) / (behindDeg(from) + 360 - behindDeg(to));
  return from.elevationDeg + share * (to.elevationDeg - from.elevationDeg);
}

/** Returns a function of time. A satellite that has decayed is infinitely low. */
export function skyOf(set, site) {
  const [orbit, horizon] = [new Orbit(set), new Horizon(site)];
  return (timeMs) => {
    const position = orbit.ecefKmAt(timeMs);
    if (!position) return { elevationDeg: -Infinity, aboveMaskDeg: -Infinity };

    const [elevationDeg, azimuthDeg] = [
      horizon.elevationDeg(position),
      horizon.azimuthDeg(position),
    ];
    const aboveMaskDeg = elevationDeg - maskDegAt(site.maskDeg, azimuthDeg);
    return { elevationDeg, azimuthDeg, aboveMaskDeg };
  };
}
