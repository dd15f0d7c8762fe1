import type { Arcs } from './arcs.ts';
import type { Snapshot } from './line-of-sight.ts';

/** `roughAngleRad` never grows faster than this times the true angle. */
const STEEPEST = 1.001;

/**
 * Lower bounds on delays, to steer a search: no path gets round the Earth faster than the link that
 * does so fastest. Closing links later leaves the bounds true.
 */
export interface Compass {
  /** Unit vectors from the Earth's centre. */
  readonly directions: Float64Array;
  readonly msPerRad: number;
}

export function compassOf(arcs: Arcs, delaysMs: Float64Array, snapshot: Snapshot): Compass {
  const directions = directionsOf(snapshot);
  const radPerMs = fastestRadPerMs(arcs, delaysMs, directions);
  return { directions, msPerRad: radPerMs > 0 ? 1 / (STEEPEST * radPerMs) : 0 };
}

/** Along a link, this changes by no more than the link's delay. */
export function leastMs({ directions, msPerRad }: Compass, a: number, b: number): number {
  return roughAngleRad(cosineOf(directions, a, b)) * msPerRad;
}

function directionsOf(snapshot: Snapshot): Float64Array {
  const directions = new Float64Array(3 * snapshot.count);
  for (let at = 0; at < directions.length; at++) {
    directions[at] = snapshot.temeKm[at] / (snapshot.radiusKm(Math.floor(at / 3)) || 1);
  }
  return directions;
}

function fastestRadPerMs(
  { count, firstArc, heads }: Arcs,
  delaysMs: Float64Array,
  directions: Float64Array,
): number {
  let fastest = 0;
  for (let from = 0; from < count; from++) {
    for (let arc = firstArc[from]; arc < firstArc[from + 1]; arc++) {
      if (heads[arc] < from) continue;
      const radPerMs = Math.acos(cosineOf(directions, from, heads[arc])) / delaysMs[arc];
      if (radPerMs > fastest) fastest = radPerMs;
    }
  }
  return fastest;
}

function cosineOf(directions: Float64Array, a: number, b: number): number {
  return (
    directions[3 * a] * directions[3 * b] +
    directions[3 * a + 1] * directions[3 * b + 1] +
    directions[3 * a + 2] * directions[3 * b + 2]
  );
}

/** An arccosine that is several times quicker, after Abramowitz and Stegun's 4.4.45. */
function roughAngleRad(cosine: number): number {
  const x = Math.abs(cosine);
  const cubic = Math.PI / 2 + x * (-0.2127 + x * (0.0755 - x * 0.0194));
  const acuteRad = Math.sqrt(Math.abs(1 - x)) * cubic;
  return cosine < 0 ? Math.PI - acuteRad : acuteRad;
}
