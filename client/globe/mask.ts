import type { SubChordDescription } from '../../server/api/stream/protocol.ts';

export type MaskDeg = SubChordDescription['maskDeg'];

export interface Direction {
  /** Clockwise from north. */
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
}

/** In order of azimuth, with one more at each end so that no side has to wrap at north. */
function cornersOf(mask: MaskDeg): Direction[] {
  const points = typeof mask === 'number' ? [{ azimuthDeg: 0, elevationDeg: mask }] : mask;
  const oneTurn = [...new Map(points.map((at) => [at.azimuthDeg % 360, at.elevationDeg]))]
    .map(([azimuthDeg, elevationDeg]) => ({ azimuthDeg, elevationDeg }))
    .sort((first, second) => first.azimuthDeg - second.azimuthDeg);

  const [first, last] = [oneTurn[0], oneTurn[oneTurn.length - 1]];
  return [
    { ...last, azimuthDeg: last.azimuthDeg - 360 },
    ...oneTurn,
    { ...first, azimuthDeg: first.azimuthDeg + 360 },
  ];
}

/** A site's mask. A skyline's points are joined by straight lines, which wrap at north. */
export class Mask {
  readonly #corners: readonly Direction[];

  constructor(maskDeg: MaskDeg) {
    this.#corners = cornersOf(maskDeg);
  }

  /** @param azimuthDeg From 0 up to 360. */
  elevationDegAt(azimuthDeg: number): number {
    // A surveyed skyline can have thousands of corners.
    let [before, after] = [0, this.#corners.length - 1];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (this.#corners[middle].azimuthDeg <= azimuthDeg) before = middle;
      else after = middle;
    }

    const [from, to] = [this.#corners[before], this.#corners[after]];
    const share = (azimuthDeg - from.azimuthDeg) / (to.azimuthDeg - from.azimuthDeg);
    return from.elevationDeg + share * (to.elevationDeg - from.elevationDeg);
  }

  /** The mask all the way round, at every corner and every few degrees between. */
  outline(stepDeg: number): Direction[] {
    const steps = Array.from({ length: 360 / stepDeg }, (_, step) => step * stepDeg);
    return [...steps, ...this.#corners.slice(1, -1).map(({ azimuthDeg }) => azimuthDeg)]
      .sort((first, second) => first - second)
      .map((azimuthDeg) => ({ azimuthDeg, elevationDeg: this.elevationDegAt(azimuthDeg) }));
  }
}
