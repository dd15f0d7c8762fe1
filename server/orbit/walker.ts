// Designed shells: evenly spaced planes of evenly spaced satellites on circular orbits.
import { constants } from 'satellite.js';
import { DAY_MS, SECOND_MS } from '../common/time.ts';
import { RAD_PER_DEG, wrapDeg } from './angles.ts';
import type { ElementSet } from './element-set.ts';
import { temeToEcefKm } from './frames.ts';
import { Orbit } from './orbit.ts';
import type { WalkerShell } from './source-schema.ts';

/** The half circle of a star's nodes puts counter-rotating planes side by side at its seam. */
const NODE_SPREAD_DEG = { delta: 360, star: 180 };

/** The shell's satellites at `epochMs`, plane by plane, with no drag. Ids count up from `firstId`. */
export function walkerShell(shell: WalkerShell, epochMs: number, firstId: number): ElementSet[] {
  const { planes, satellitesPerPlane, phasing } = shell;
  const count = planes * satellitesPerPlane;
  const first = firstSatellite(shell, epochMs);

  return Array.from({ length: count }, (_, index) => {
    const plane = Math.floor(index / satellitesPerPlane);
    const slot = index % satellitesPerPlane;
    return {
      ...first,
      id: firstId + index,
      name: `${shell.name}-${plane + 1}-${slot + 1}`,
      raanDeg: wrapDeg(first.raanDeg + (NODE_SPREAD_DEG[shell.pattern] * plane) / planes),
      meanAnomalyDeg: wrapDeg(360 * (slot / satellitesPerPlane + (phasing * plane) / count)),
    };
  });
}

function firstSatellite(shell: WalkerShell, epochMs: number): ElementSet {
  const equinox = temeToEcefKm({ x: 1, y: 0, z: 0 }, epochMs);
  const equinoxLonDeg = Math.atan2(equinox.y, equinox.x) / RAD_PER_DEG;
  const keplerian: ElementSet = {
    id: 0,
    name: null,
    epochMs,
    meanMotionRevPerDay: keplerRevPerDay(shell.altitudeKm),
    eccentricity: 0,
    inclinationDeg: shell.inclinationDeg,
    raanDeg: shell.firstNodeLonDeg - equinoxLonDeg,
    argOfPerigeeDeg: 0,
    meanAnomalyDeg: 0,
    bstarPerEarthRadius: 0,
  };

  // SGP4's mean motion allows for the Earth's flattening, which moves the orbit by a few kilometres.
  const flownKm = new Orbit(keplerian).meanAt(epochMs)?.altitudeKm ?? shell.altitudeKm;
  return { ...keplerian, meanMotionRevPerDay: keplerRevPerDay(2 * shell.altitudeKm - flownKm) };
}

function keplerRevPerDay(altitudeKm: number): number {
  const radPerS = Math.sqrt(constants.mu / (constants.earthRadius + altitudeKm) ** 3);
  return (radPerS * DAY_MS) / SECOND_MS / (2 * Math.PI);
}
