import { easeInAndOut } from '../../easing.ts';
import { mix, turnsBetween } from './geometry.ts';
import type { Place } from './layout.ts';

export const GLIDE_MS = 800;

interface Move {
  readonly from: Place;
  readonly to: Place;
  readonly startMs: number;
}

function isSame(first: Place, second: Place): boolean {
  return (
    first.turn === second.turn &&
    first.distancePx === second.distancePx &&
    first.radiusPx === second.radiusPx
  );
}

function placeOn({ from, to, startMs }: Move, nowMs: number): Place {
  if (nowMs - startMs >= GLIDE_MS) return to;
  const share = easeInAndOut((nowMs - startMs) / GLIDE_MS);
  return {
    turn: from.turn + turnsBetween(from.turn, to.turn) * share,
    distancePx: mix(from.distancePx, to.distancePx, share),
    radiusPx: mix(from.radiusPx, to.radiusPx, share),
  };
}

/** Takes rings round the main chord to their new places, in real time, for the eye to follow. */
export class Glide {
  readonly #moves = new Map<string, Move>();
  #endMs = -Infinity;

  /** @param glides Whether a ring glides. The others are there at once. */
  aim(places: ReadonlyMap<string, Place>, nowMs: number, glides: (name: string) => boolean): void {
    for (const [name, to] of places) {
      const move = this.#moves.get(name);
      if (move && isSame(move.to, to)) continue;

      if (move && glides(name)) {
        this.#moves.set(name, { from: placeOn(move, nowMs), to, startMs: nowMs });
        this.#endMs = nowMs + GLIDE_MS;
      } else {
        this.#moves.set(name, { from: to, to, startMs: -Infinity });
      }
    }
  }

  placesAt(nowMs: number): Map<string, Place> {
    return new Map(Array.from(this.#moves, ([name, move]) => [name, placeOn(move, nowMs)]));
  }

  isMovingAt(nowMs: number): boolean {
    return nowMs < this.#endMs;
  }
}
