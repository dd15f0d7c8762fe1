// Finds where a smooth curve lies above zero. It knows nothing of satellites.

export interface CurvePoint {
  readonly at: number;
  readonly value: number;
  readonly slope: number;
}

/** A curve from 0 to `steps`, with at most one peak or trough in any step. */
export interface Curve {
  readonly steps: number;
  /** How closely peaks and crossings are to be placed, in steps. */
  readonly tolerance: number;
  /** How many whole steps from this one on are sure to stay below zero. */
  stepsBelow(step: number): number;
  /** The curve from this step to the next. */
  piece(step: number): (at: number) => CurvePoint;
}

/** A stretch above zero, and its highest point. */
export interface Hump {
  readonly start: number;
  readonly peak: number;
  readonly end: number;
}

const MOST_ITERATIONS = 100;

/**
 * Every step is first cut at its peak or trough. What remains only rises or only falls, so no hump
 * and no dip is too short to be found.
 */
export function findHumps(curve: Curve): Hump[] {
  const humps: Hump[] = [];
  let open: { start: number; peak: CurvePoint } | null = null;

  for (let step = 0; step < curve.steps; step++) {
    const skipped = open ? 0 : curve.stepsBelow(step);
    if (skipped > 0) {
      step += skipped - 1;
      continue;
    }

    const piece = curve.piece(step);
    let from = piece(step);
    if (!open && from.value > 0) open = { start: step, peak: from };

    for (const to of monotoneEnds(piece, from, piece(step + 1), curve.tolerance)) {
      if (to.value > 0) {
        open ??= { start: findZero(piece, 'value', from, to, curve.tolerance).at, peak: to };
        if (to.value > open.peak.value) open.peak = to;
      } else if (open) {
        const end = findZero(piece, 'value', from, to, curve.tolerance).at;
        humps.push({ start: open.start, peak: open.peak.at, end });
        open = null;
      }
      from = to;
    }
  }

  if (open) humps.push({ start: open.start, peak: open.peak.at, end: curve.steps });
  return humps;
}

function monotoneEnds(
  piece: (at: number) => CurvePoint,
  from: CurvePoint,
  to: CurvePoint,
  tolerance: number,
): CurvePoint[] {
  const turns = from.slope * to.slope < 0;
  return turns ? [findZero(piece, 'slope', from, to, tolerance), to] : [to];
}

/** The Illinois method: false position that halves a stale end's weight, so both ends close in. */
function findZero(
  piece: (at: number) => CurvePoint,
  field: 'value' | 'slope',
  from: CurvePoint,
  to: CurvePoint,
  tolerance: number,
): CurvePoint {
  // Neighbouring pieces may differ by rounding, which can put the zero on their border.
  if (from[field] * to[field] > 0) return from;

  let staleAt = from.at;
  let staleWeight = from[field];
  let latest = to;

  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const weight = latest[field];
    if (weight === 0 || Math.abs(latest.at - staleAt) <= tolerance) break;

    const next = piece(latest.at + ((staleAt - latest.at) * weight) / (weight - staleWeight));
    if (next[field] * weight < 0) {
      staleAt = latest.at;
      staleWeight = weight;
    } else {
      staleWeight /= 2;
    }
    latest = next;
  }
  return latest;
}
