// What a site sees of one satellite at one moment: where to point, and what to tune to.
import { eciToEcfVelocity, gstime, jday, shadowFraction, sunPos } from 'satellite.js';
import { LIGHT_KM_S } from '../common/light.ts';
import { SECOND_MS } from '../common/time.ts';
import { type Site, temeToEcefKm } from '../orbit/frames.ts';
import type { Orbit } from '../orbit/orbit.ts';
import { Horizon } from './look.ts';
import type { Pass } from './pass-table.ts';

export interface Observation {
  readonly timeMs: number;
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  readonly rangeKm: number;
  /** Positive while the satellite recedes. */
  readonly rangeRateKmS: number;
  /** The Sun's centre is above the Earth's limb, as the satellite sees it. */
  readonly sunlit: boolean;
}

/** Null if the satellite has decayed. */
export function observe(orbit: Orbit, horizon: Horizon, timeMs: number): Observation | null {
  const state = orbit.temeAt(timeMs);
  if (!state) return null;

  const julianDay = jday(new Date(timeMs));
  const positionKm = temeToEcefKm(state.positionKm, timeMs);
  const velocityKmS = eciToEcfVelocity(state.positionKm, state.velocityKmS, gstime(julianDay));
  const x = positionKm.x - horizon.originKm.x;
  const y = positionKm.y - horizon.originKm.y;
  const z = positionKm.z - horizon.originKm.z;
  const rangeKm = Math.hypot(x, y, z);

  return {
    timeMs,
    azimuthDeg: horizon.azimuthDeg(positionKm),
    elevationDeg: horizon.elevationDeg(positionKm),
    rangeKm,
    rangeRateKmS: (x * velocityKmS.x + y * velocityKmS.y + z * velocityKmS.z) / rangeKm,
    sunlit: shadowFraction(sunPos(julianDay).rsun, state.positionKm) < 0.5,
  };
}

/** At rise, peak and set, and at every multiple of the step in between. */
export function observePass(orbit: Orbit, site: Site, pass: Pass, stepS: number): Observation[] {
  const stepMs = Math.round(stepS * SECOND_MS);
  const timesMs = new Set([pass.riseMs, pass.peakMs, pass.setMs]);
  for (let step = Math.ceil(pass.riseMs / stepMs); step * stepMs < pass.setMs; step++) {
    timesMs.add(step * stepMs);
  }

  const horizon = new Horizon(site);
  const inOrder = [...timesMs].sort((a, b) => a - b);
  return inOrder.flatMap((timeMs) => observe(orbit, horizon, timeMs) ?? []);
}

/** One way, to first order: positive while the satellite approaches. */
export function dopplerShiftHz({ rangeRateKmS }: Observation, frequencyHz: number): number {
  return (-frequencyHz * rangeRateKmS) / LIGHT_KM_S;
}
