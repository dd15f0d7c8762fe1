// Finds where an arc lies above a skyline, however narrow its gaps and spires.
import { type Curve, findAbove, type OnStretch } from './search.ts';
import { type Sight, TurnFinder } from './sky-curves.ts';
import type { Skyline } from './skyline.ts';

/** Over so small an angle, a path across the sky is as good as a parabola. */
const SMOOTH_DEG = 4;
const SHORTEST_MS = 0.25;

interface Look {
  readonly timeMs: number;
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
}

/** As a curve, it is the height in degrees above the side that is being searched. */
export class SkylineSearch implements Curve {
  value = Number.NaN;
  slope = Number.NaN;
  readonly #sight: Sight;
  readonly #skyline: Skyline;
  readonly #found: OnStretch;
  readonly #elevation: TurnFinder;
  readonly #azimuth: TurnFinder;
  #gradient = Number.NaN;

  /** @param found Gets stretches in order. One may begin where the last ended. */
  constructor(sight: Sight, skyline: Skyline, found: OnStretch) {
    this.#sight = sight;
    this.#skyline = skyline;
    this.#found = found;
    this.#elevation = new TurnFinder(sight, 'elevation');
    this.#azimuth = new TurnFinder(sight, 'azimuth');
  }

  /** Cuts a part of the arc into pieces along which neither angle turns, and searches each. */
  search(fromMs: number, toMs: number): void {
    const peakMs = this.#elevation.turnMs(fromMs, toMs);
    const swingMs = this.#azimuth.turnMs(fromMs, toMs);

    let from = this.#lookAt(fromMs);
    for (const cutMs of [Math.min(peakMs, swingMs), Math.max(peakMs, swingMs), toMs]) {
      if (cutMs === from.timeMs) continue;

      const to = this.#lookAt(cutMs);
      this.#searchPiece(from, to);
      from = to;
    }
  }

  moveTo(timeMs: number): void {
    const sight = this.#sight;
    sight.moveTo(timeMs);
    this.value = sight.elevationDeg - this.#skyline.elevationDeg(sight.azimuthDeg);
    this.slope = sight.elevationDegPerMs - this.#gradient * sight.azimuthDegPerMs;
  }

  /** The piece lies in the box that its ends span. It is halved until that decides, or it is smooth. */
  #searchPiece(from: Look, to: Look): void {
    const sector = this.#skyline.between(from.azimuthDeg, to.azimuthDeg);
    const lowestDeg = Math.min(from.elevationDeg, to.elevationDeg);
    const highestDeg = Math.max(from.elevationDeg, to.elevationDeg);
    if (highestDeg <= sector.lowestDeg) return;

    const { gradient, sweepDeg } = sector;
    const climbDeg = to.elevationDeg - from.elevationDeg;
    if (lowestDeg > sector.highestDeg) {
      this.#found(from.timeMs, to.timeMs);
    } else if (gradient !== null && turnsAtMostOnce(gradient, sweepDeg, climbDeg)) {
      this.#gradient = gradient;
      findAbove(this, from.timeMs, to.timeMs, this.#found);
    } else if (to.timeMs - from.timeMs > SHORTEST_MS) {
      const middle = this.#lookAt((from.timeMs + to.timeMs) / 2);
      this.#searchPiece(from, middle);
      this.#searchPiece(middle, to);
    } else if (to.elevationDeg > this.#skyline.elevationDeg(to.azimuthDeg)) {
      this.#found(from.timeMs, to.timeMs);
    }
  }

  #lookAt(timeMs: number): Look {
    this.#sight.moveTo(timeMs);
    return { timeMs, azimuthDeg: this.#sight.azimuthDeg, elevationDeg: this.#sight.elevationDeg };
  }
}

/** Of the height above one side. Where the satellite rises as the side falls, it never turns. */
function turnsAtMostOnce(gradient: number, sweepDeg: number, climbDeg: number): boolean {
  const areOpposed = gradient * sweepDeg * climbDeg <= 0;
  return areOpposed || Math.abs(sweepDeg) + Math.abs(climbDeg) < SMOOTH_DEG;
}
