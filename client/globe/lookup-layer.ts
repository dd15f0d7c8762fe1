import type { Scene } from 'cesium';
import { PALETTE } from '../palette.ts';
import type { Player } from '../state/player.ts';
import { arcBetween } from './arc.ts';
import type { Label } from './labels.ts';
import type { Pen } from './pen.ts';
import { project, type ScreenPoint } from './projection.ts';
import type { Sky } from './sky.ts';
import type { SubChordLayer } from './sub-chord-layer.ts';

const colour = PALETTE.lookup;
const UNDER_WAY = { colour, widthPx: 2.25, alpha: 1 };
const TRAVELLED = { colour, widthPx: 1.25, alpha: 0.55 };
const NODE_PX = 3;

/** The first part of a path, up to a share of its length. */
function cutShort(path: readonly ScreenPoint[], share: number): ScreenPoint[] {
  const steps = share * (path.length - 1);
  const whole = Math.floor(steps);
  const [last, next = last] = path.slice(whole);
  const part = steps - whole;
  const tip = {
    ...next,
    x: last.x + (next.x - last.x) * part,
    y: last.y + (next.y - last.y) * part,
  };
  return [...path.slice(0, whole + 1), tip];
}

function easeInAndOut(share: number): number {
  return share * share * (3 - 2 * share);
}

/** The lookup on show. Half the main chord is behind the Earth, so its path shows through. */
export class LookupLayer {
  readonly #scene: Scene;
  readonly #player: Player;
  readonly #sky: Sky;
  readonly #pen: Pen;
  readonly #subChords: SubChordLayer;

  constructor(scene: Scene, player: Player, sky: Sky, pen: Pen, subChords: SubChordLayer) {
    this.#scene = scene;
    this.#player = player;
    this.#sky = sky;
    this.#pen = pen;
    this.#subChords = subChords;
  }

  /** Returns a label for the satellite that the lookup is going to, if it has none already. */
  draw(): Label[] {
    const { lookup, progress, hopsDone, isDrawn } = this.#player.lookupShow;
    if (!lookup.value || !isDrawn.value) return [];
    const { hops, origin } = lookup.value;

    for (const { from, to } of hops.slice(0, hopsDone.value)) {
      this.#drawPath(this.#pathOf(from, to), TRAVELLED);
      this.#drawNode(this.#pointOf(to));
    }
    this.#drawNode(this.#pointOf(origin));

    const hop = hops.at(hopsDone.value);
    const path = hop ? this.#pathOf(hop.from, hop.to) : [];
    if (!hop || path.length === 0) return [];

    const flown = cutShort(path, easeInAndOut(progress.value - hopsDone.value));
    const tip = flown[flown.length - 1];
    this.#drawPath(flown, UNDER_WAY);
    this.#pen.disc(tip, 10, colour, tip.isBehindEarth ? 0.1 : 0.25);
    this.#pen.disc(tip, 4.5, colour, tip.isBehindEarth ? 0.55 : 1);
    return this.#markDestination(hop.to, path[path.length - 1]);
  }

  #markDestination(node: string, at: ScreenPoint): Label[] {
    const { run, latestHandoffs } = this.#player;
    const isServing = [...latestHandoffs.value.values()].some(({ to }) => String(to) === node);
    if (isServing || run.satelliteIndexOf(node) === undefined) return [];

    this.#pen.circle(at, NODE_PX + 2, TRAVELLED);
    const text = at.isBehindEarth ? `${run.nameOf(node)} · far side` : run.nameOf(node);
    return [{ text, colour, kind: 'satellite', at, clearancePx: 8, prefersAbove: true }];
  }

  #pointOf(node: string): ScreenPoint | null {
    return this.#subChords.gatewayPoint(node) ?? project(this.#scene, this.#sky.positionOf(node));
  }

  /** Empty if an end cannot be placed on the screen. */
  #pathOf(from: string, to: string): ScreenPoint[] {
    const [start, end] = [this.#sky.positionOf(from), this.#sky.positionOf(to)];
    const points =
      start && end
        ? arcBetween(start, end).map((position) => project(this.#scene, position))
        : [
            this.#subChords.skyPoint(to, from) ?? this.#pointOf(from),
            this.#subChords.skyPoint(from, to) ?? this.#pointOf(to),
          ];
    return points.every((point) => point !== null) ? points : [];
  }

  #drawNode(point: ScreenPoint | null): void {
    if (point) this.#pen.disc(point, NODE_PX, colour, point.isBehindEarth ? 0.4 : 1);
  }

  /** Solid in front of the Earth, and dotted behind it. */
  #drawPath(path: readonly ScreenPoint[], solid: typeof UNDER_WAY): void {
    const dotted = { ...solid, alpha: solid.alpha * 0.6, dashPx: [0.5, 6] };
    let first = 0;

    for (let last = 1; last < path.length; last++) {
      const { isBehindEarth } = path[last];
      if (path[last + 1]?.isBehindEarth === isBehindEarth) continue;
      this.#pen.line(path.slice(first, last + 1), isBehindEarth ? dotted : solid);
      first = last;
    }
  }
}
