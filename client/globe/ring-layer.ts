import { Color, Material, type Polyline, PolylineCollection, type Scene } from 'cesium';
import { PALETTE } from '../palette.ts';
import type { Replay } from '../state/replay.ts';
import { shownRingLinks, showsAllRingLinks } from '../state/ring-links.ts';
import type { Run } from '../state/run.ts';
import { arcBetween } from './arc.ts';
import type { Sky } from './sky.ts';

const ALPHA_OF_ALL_LINKS = 0.24;
const ALPHA_OF_FEW_LINKS = 0.6;

/** The main chord: an arc from each satellite to its successor. */
export class RingLayer {
  readonly #run: Run;
  readonly #lines = new PolylineCollection();
  readonly #color: Color;
  #links: [string, string][] = [];
  #linksMadeFrom: readonly unknown[] = [];

  constructor(scene: Scene, run: Run) {
    const alpha = showsAllRingLinks(run) ? ALPHA_OF_ALL_LINKS : ALPHA_OF_FEW_LINKS;
    this.#run = run;
    this.#color = Color.fromCssColorString(PALETTE.ring).withAlpha(alpha);
    scene.primitives.add(this.#lines);
  }

  update(sky: Sky, replay: Replay): void {
    const inputs = [replay, replay.mainChordChanges, replay.latestHandoffs];
    if (inputs.some((input, index) => input !== this.#linksMadeFrom[index])) {
      this.#links = shownRingLinks(this.#run, replay.mainChord, replay.latestHandoffs);
      this.#linksMadeFrom = inputs;
    }

    let used = 0;
    for (const [node, successor] of this.#links) {
      const [start, end] = [sky.positionOf(node), sky.positionOf(successor)];
      if (!start || !end) continue;

      const line = this.#lineAt(used++);
      line.positions = arcBetween(start, end);
      line.show = true;
    }
    // Spare lines are hidden, since removing one rebuilds the collection.
    for (; used < this.#lines.length; used++) this.#lines.get(used).show = false;
  }

  #lineAt(index: number): Polyline {
    if (index < this.#lines.length) return this.#lines.get(index);
    const material = Material.fromType(Material.ColorType, { color: this.#color });
    return this.#lines.add({ width: 1, material });
  }
}
