// A mask that varies with azimuth, arranged for quick questions.
import type { MaskPoint } from './mask.ts';

/** The skyline over a range of azimuths. */
export interface Sector {
  /** From the first azimuth to the second; positive if clockwise. */
  readonly sweepDeg: number;
  readonly lowestDeg: number;
  readonly highestDeg: number;
  /** Degrees of elevation per degree of azimuth; null if a corner lies in the range. */
  readonly gradient: number | null;
}

export class Skyline {
  /** In order, over enough turns that no range of azimuths has to wrap. */
  readonly #corners: readonly MaskPoint[];

  constructor(points: readonly MaskPoint[]) {
    const elevationsDeg = new Map(points.map((at) => [at.azimuthDeg % 360, at.elevationDeg]));
    const oneTurn = [...elevationsDeg].sort(([first], [second]) => first - second);
    this.#corners = [-360, 0, 360, 720].flatMap((turnDeg) =>
      oneTurn.map(([azimuthDeg, elevationDeg]) => ({
        azimuthDeg: azimuthDeg + turnDeg,
        elevationDeg,
      })),
    );
  }

  /** @param azimuthDeg From 0 to 720. */
  elevationDeg(azimuthDeg: number): number {
    return this.#onSideDeg(this.#sideAt(azimuthDeg), azimuthDeg);
  }

  /** The shorter way round between two azimuths. */
  between(firstDeg: number, secondDeg: number): Sector {
    const sweepDeg = secondDeg - firstDeg - 360 * Math.round((secondDeg - firstDeg) / 360);
    const fromDeg = sweepDeg >= 0 ? firstDeg : secondDeg;
    const toDeg = fromDeg + Math.abs(sweepDeg);

    const firstSide = this.#sideAt(fromDeg);
    let side = firstSide;
    let lowestDeg = this.#onSideDeg(side, fromDeg);
    let highestDeg = lowestDeg;
    while (this.#corners[side + 1].azimuthDeg < toDeg) {
      const { elevationDeg } = this.#corners[++side];
      lowestDeg = Math.min(lowestDeg, elevationDeg);
      highestDeg = Math.max(highestDeg, elevationDeg);
    }

    const lastDeg = this.#onSideDeg(side, toDeg);
    return {
      sweepDeg,
      lowestDeg: Math.min(lowestDeg, lastDeg),
      highestDeg: Math.max(highestDeg, lastDeg),
      gradient: side === firstSide ? this.#gradientOf(side) : null,
    };
  }

  /** A side runs from the corner of its number to the next. */
  #sideAt(azimuthDeg: number): number {
    let before = 0;
    let after = this.#corners.length - 1;
    while (after - before > 1) {
      const middle = (before + after) >> 1;
      if (this.#corners[middle].azimuthDeg <= azimuthDeg) before = middle;
      else after = middle;
    }
    return before;
  }

  #onSideDeg(side: number, azimuthDeg: number): number {
    const from = this.#corners[side];
    return from.elevationDeg + this.#gradientOf(side) * (azimuthDeg - from.azimuthDeg);
  }

  #gradientOf(side: number): number {
    const from = this.#corners[side];
    const to = this.#corners[side + 1];
    return (to.elevationDeg - from.elevationDeg) / (to.azimuthDeg - from.azimuthDeg);
  }
}
