import type { LinkGraph } from './link-graph.ts';
import type { Guide, PathSearch } from './path-search.ts';

const LANDMARKS = 8;

/**
 * Bounds from the triangle inequality (Goldberg and Harrelson's ALT): two satellites are at least as
 * far apart as their delays to a landmark differ. Closing links later leaves the bounds true.
 */
export class Landmarks implements Guide {
  /** A row for each satellite. Zeros, and so no bounds, for those that the landmarks cannot reach. */
  readonly #delaysMs: Float32Array;

  /** Each landmark after the first is the satellite farthest from those before it. */
  constructor(graph: LinkGraph, delaysMs: Float64Array, first: number, search: PathSearch) {
    this.#delaysMs = new Float32Array(LANDMARKS * graph.count);
    const toNearestMs = new Float64Array(graph.count).fill(Infinity);

    let landmark = first;
    for (let column = 0; column < LANDMARKS; column++) {
      const fromLandmarkMs = search.delaysMsFrom(graph, delaysMs, landmark);
      let farthestMs = 0;
      for (let satellite = 0; satellite < graph.count; satellite++) {
        const delayMs = fromLandmarkMs[satellite];
        if (delayMs === Infinity) continue;
        this.#delaysMs[LANDMARKS * satellite + column] = delayMs;

        if (delayMs < toNearestMs[satellite]) toNearestMs[satellite] = delayMs;
        if (toNearestMs[satellite] <= farthestMs) continue;
        farthestMs = toNearestMs[satellite];
        landmark = satellite;
      }
    }
  }

  leastMs(from: number, to: number): number {
    const delaysMs = this.#delaysMs;
    let leastMs = 0;
    for (let column = 0; column < LANDMARKS; column++) {
      const gapMs = Math.abs(
        delaysMs[LANDMARKS * from + column] - delaysMs[LANDMARKS * to + column],
      );
      if (gapMs > leastMs) leastMs = gapMs;
    }
    return leastMs;
  }
}
