import type { Frame } from '../../server/api/stream/frame-codec.ts';
import { SECOND_MS } from '../../server/common/time.ts';

/** Frames in time order, to be read at any time between the first and the last. */
export class FrameBuffer {
  #frames: readonly Frame[] = [];

  add(frames: readonly Frame[]): void {
    this.#frames = [...this.#frames, ...frames].sort(
      (first, second) => first.timeMs - second.timeMs,
    );
  }

  /** Forgets the frames that a clock does not need once it has come this far. */
  forgetBehind(timeMs: number, direction: 1 | -1): void {
    this.#frames = this.#frames.filter((_, index, frames) => {
      const ahead = frames[index + direction];
      return ahead === undefined || direction * (ahead.timeMs - timeMs) > 0;
    });
  }

  /** Follows Hermite's cubic between the frames on either side. A NaN in either carries over. */
  interpolate(timeMs: number, ecefKm: Float64Array): void {
    const endIndex = this.#frames.findIndex((frame) => frame.timeMs >= timeMs);
    const end = this.#frames[endIndex];
    if (end.timeMs === timeMs) {
      ecefKm.set(end.ecefKm);
      return;
    }

    const start = this.#frames[endIndex - 1];
    const stepS = (end.timeMs - start.timeMs) / SECOND_MS;
    const done = (timeMs - start.timeMs) / (end.timeMs - start.timeMs);
    const endWeight = done * done * (3 - 2 * done);
    const startS = stepS * done * (1 - done) * (1 - done);
    const endS = stepS * done * done * (done - 1);

    const { ecefKm: startKm, ecefKmS: startKmS } = start;
    const { ecefKm: endKm, ecefKmS: endKmS } = end;
    for (let index = 0; index < ecefKm.length; index++) {
      const betweenKm = startKm[index] + endWeight * (endKm[index] - startKm[index]);
      ecefKm[index] = betweenKm + startS * startKmS[index] + endS * endKmS[index];
    }
  }
}
