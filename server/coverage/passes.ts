import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { EcefKm, Site } from '../orbit/frames.ts';
import { Orbit } from '../orbit/orbit.ts';
import { boundsOf, ElevationCurve } from './elevation-curve.ts';
import { Horizon } from './look.ts';
import type { Mask } from './mask.ts';
import { type Pass, type PassTable, passTableOf } from './pass-table.ts';
import { findHumps, type Hump } from './search.ts';
import { Arc, type Track, trackOf } from './track.ts';

export interface MaskedSite extends Site {
  /** The lowest elevation at which a satellite counts as in view. */
  readonly maskDeg: Mask;
  /** Shorter passes are left out. */
  readonly minDurationS?: number;
}

/** After this many satellites the event loop gets a turn. */
const SATELLITES_PER_TURN = 64;

/** Every pass of every satellite in the span: one table per site, in the sites' order. */
export async function findPasses(
  sets: readonly ElementSet[],
  sites: readonly MaskedSite[],
  span: TimeSpan,
): Promise<PassTable[]> {
  const wholeSpan = { fromMs: Math.round(span.fromMs), toMs: Math.round(span.toMs) };
  const horizons = sites.map((site) => new Horizon(site));
  const found = sites.map((): Pass[] => []);

  for (const [count, set] of sets.entries()) {
    if (count % SATELLITES_PER_TURN === SATELLITES_PER_TURN - 1) await nextTurn();

    const track = trackOf(new Orbit(set), wholeSpan);
    if (!track) continue;

    const bounds = boundsOf(track);
    for (const [index, horizon] of horizons.entries()) {
      const curve = new ElevationCurve(track, bounds, horizon, sites[index].maskDeg);
      for (const hump of findHumps(curve)) {
        const pass = passOf(set.id, track, horizon, hump);
        if (pass.setMs > pass.riseMs) found[index].push(pass);
      }
    }
  }
  return found.map((passes) => passTableOf(passes.sort(byRise)));
}

function passOf(satelliteId: number, track: Track, horizon: Horizon, hump: Hump): Pass {
  const timeMs = (step: number): number => Math.round(track.fromMs + step * track.stepMs);
  const positionKm = (step: number): EcefKm => new Arc(track, Math.floor(step)).at(step).positionKm;

  return {
    satelliteId,
    riseMs: timeMs(hump.start),
    peakMs: timeMs(hump.peak),
    setMs: timeMs(hump.end),
    peakElevationDeg: horizon.elevationDeg(positionKm(hump.peak)),
    riseAzimuthDeg: horizon.azimuthDeg(positionKm(hump.start)),
    setAzimuthDeg: horizon.azimuthDeg(positionKm(hump.end)),
  };
}

function byRise(first: Pass, second: Pass): number {
  return first.riseMs - second.riseMs || first.satelliteId - second.satelliteId;
}
