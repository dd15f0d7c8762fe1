import type { Frame } from '../../server/api/stream/frame-codec.ts';

const FRAMES_PER_CUBIC = 4;

/** Lagrange's weights for frames at -1, 0, 1 and 2 steps. */
function cubicWeights(steps: number): [number, number, number, number] {
  return [
    (-steps * (steps - 1) * (steps - 2)) / 6,
    ((steps + 1) * (steps - 1) * (steps - 2)) / 2,
    (-(steps + 1) * steps * (steps - 2)) / 2,
    ((steps + 1) * steps * (steps - 1)) / 6,
  ];
}

/** Evenly spaced frames, read forwards. Straight lines between them would cut inside the orbits. */
export class FrameBuffer {
  readonly #frames: Frame[] = [];

  add(frame: Frame): void {
    this.#frames.push(frame);
  }

  /** Forgets the frames that no time from this one on needs. */
  advanceTo(timeMs: number): void {
    while (this.#frames.length > FRAMES_PER_CUBIC && this.#frames[2].timeMs <= timeMs) {
      this.#frames.shift();
    }
  }

  /** Fills `ecefKm` for the time last advanced to. A NaN in any of the four frames carries over. */
  interpolate(timeMs: number, ecefKm: Float64Array): void {
    const [, start, end] = this.#frames;
    const [w0, w1, w2, w3] = cubicWeights((timeMs - start.timeMs) / (end.timeMs - start.timeMs));
    const [p0, p1, p2, p3] = this.#frames.map((frame) => frame.ecefKm);

    for (let index = 0; index < ecefKm.length; index++) {
      ecefKm[index] = w0 * p0[index] + w1 * p1[index] + w2 * p2[index] + w3 * p3[index];
    }
  }
}
