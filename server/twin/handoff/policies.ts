// Which satellite serves next. Every policy chooses among passes that are under way and usable.
import type { Pass } from '../../coverage/pass-table.ts';

/** Starlink reallocates its satellites at seconds 12, 27, 42 and 57 of every minute. */
const REALLOCATE_EVERY_MS = 15_000;
const REALLOCATE_OFFSET_MS = 12_000;

export function nextReallocationMs(afterMs: number): number {
  const past = Math.floor((afterMs - REALLOCATE_OFFSET_MS) / REALLOCATE_EVERY_MS);
  return (past + 1) * REALLOCATE_EVERY_MS + REALLOCATE_OFFSET_MS;
}

/** The first of those with the highest score. */
export function bestBy(passes: readonly Pass[], score: (pass: Pass) => number): Pass | null {
  let best: Pass | null = null;
  let highest = Number.NEGATIVE_INFINITY;
  for (const pass of passes) {
    const value = score(pass);
    if (value <= highest) continue;
    best = pass;
    highest = value;
  }
  return best;
}

export function longestRemaining(passes: readonly Pass[]): Pass | null {
  return bestBy(passes, (pass) => pass.setMs);
}

/** One satellite's own view of the main chord. */
export interface MainChordView {
  readonly fingers: readonly number[];
  readonly successor: number | null;
}

export interface FingerSearch {
  readonly pass: Pass | null;
  /** The satellites whose tables were read after the first, in order. */
  readonly asked: readonly number[];
}

/** The dissertation's rule: the first candidate in a satellite's fingers, or its successor's, … */
export function searchFingers(
  candidates: readonly Pass[],
  departing: number,
  viewOf: (satelliteId: number) => MainChordView | null,
): FingerSearch {
  const bySatellite = new Map(candidates.map((pass) => [pass.satelliteId, pass]));
  const visited = new Set<number>();
  let pass: Pass | null = null;

  let at: number | null = departing;
  while (at !== null && pass === null && !visited.has(at)) {
    visited.add(at);
    const view = viewOf(at);
    const finger = view?.fingers.find((satelliteId) => bySatellite.has(satelliteId));
    pass = finger === undefined ? null : (bySatellite.get(finger) ?? null);
    at = view?.successor ?? null;
  }
  return { pass, asked: [...visited].slice(1) };
}
