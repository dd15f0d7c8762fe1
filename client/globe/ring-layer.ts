import { Cartesian3, Color, Material, type Polyline, PolylineCollection, type Scene } from 'cesium';
import { PALETTE } from '../palette.ts';
import type { Replay } from '../state/replay.ts';
import { shownRingLinks, showsAllRingLinks } from '../state/ring-links.ts';
import type { Run } from '../state/run.ts';
import { arcBetween } from './arc.ts';
import type { Sky } from './sky.ts';

/** Longer links rise higher, so that links along one orbit do not lie on top of each other. */
const RISE_M_PER_RAD = 250e3;
const WIDTH_PX = 2.4;
const SOFT_EDGES = {
  diffuse: 'color.rgb',
  alpha: 'color.a * (1.0 - abs(2.0 * materialInput.st.t - 1.0))',
};
const EVEN_ALPHA = 0.35;
const BOLDEST_ALPHA = 0.6;
/** Links to the far side swing wide of their orbit, and would dominate if they did not fade. */
const FAINTEST_ALPHA = 0.06;

function alphaByLength(start: Cartesian3, end: Cartesian3): number {
  const shortness = 1 - Cartesian3.angleBetween(start, end) / Math.PI;
  return FAINTEST_ALPHA + (BOLDEST_ALPHA - FAINTEST_ALPHA) * shortness;
}

/** The main chord: an arc from each satellite to its successor. */
export class RingLayer {
  readonly #run: Run;
  readonly #lines = new PolylineCollection();
  #links: [string, string][] = [];
  #linksMadeFrom: readonly unknown[] = [];

  constructor(scene: Scene, run: Run) {
    this.#run = run;
    scene.primitives.add(this.#lines);
  }

  update(sky: Sky, replay: Replay): void {
    const inputs = [replay, replay.mainChordChanges, replay.latestHandoffs];
    if (inputs.some((input, index) => input !== this.#linksMadeFrom[index])) {
      this.#links = shownRingLinks(this.#run, replay.mainChord, replay.latestHandoffs);
      this.#linksMadeFrom = inputs;
    }

    const isCrowded = showsAllRingLinks(this.#run);
    let used = 0;
    for (const [node, successor] of this.#links) {
      const [start, end] = [sky.positionOf(node), sky.positionOf(successor)];
      if (!start || !end) continue;

      const line = this.#lineAt(used++);
      line.positions = arcBetween(start, end, RISE_M_PER_RAD);
      line.material.uniforms.color.alpha = isCrowded ? alphaByLength(start, end) : EVEN_ALPHA;
      line.show = true;
    }
    // Spare lines are hidden, since removing one rebuilds the collection.
    for (; used < this.#lines.length; used++) this.#lines.get(used).show = false;
  }

  #lineAt(index: number): Polyline {
    if (index < this.#lines.length) return this.#lines.get(index);
    const color = Color.fromCssColorString(PALETTE.ring);
    const fabric = { type: 'SoftLine', uniforms: { color }, components: SOFT_EDGES };
    const material = new Material({ fabric, translucent: true });
    return this.#lines.add({ width: WIDTH_PX, material });
  }
}
