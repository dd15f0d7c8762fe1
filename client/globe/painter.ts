import { computed, type ReadonlySignal } from '@preact/signals';
import type { Workspace } from '../state/workspace.ts';
import type { Details } from './details.ts';
import { sunDirectionAt } from './earth.ts';
import type { FlatLens } from './flat-lens.ts';
import { drawFootprints } from './footprint-layer.ts';
import { Labels } from './labels.ts';
import { distancePx, type Lens, type Point, visibleSpotOf } from './lens.ts';
import { drawFingers, drawLasers, RingLayer } from './link-layer.ts';
import { drawLookup } from './lookup-layer.ts';
import { drawOrbits } from './orbit-layer.ts';
import { Pen } from './pen.ts';
import type { Picture, Sign } from './picture.ts';
import type { RoundLens } from './round-lens.ts';
import { SatelliteLayer } from './satellite-layer.ts';
import { drawHover, drawSelection, type Target } from './selection-layer.ts';
import { Shade } from './shade.ts';
import { drawDraftSites, drawSites } from './site-layer.ts';
import { SiteLayout } from './site-layout.ts';
import type { Sky } from './sky.ts';
import type { Vector } from './vector.ts';

/** The night moves two kilometres in this time. */
const SUN_STEP_MS = 5000;
const REACH_PX = 12;
/** A serving satellite this near the pointer wins over its site, and over a crowd. */
const SERVING_REACH_PX = 5;

function themeOf({ view, player: { lookupShow } }: Workspace): Picture['theme'] {
  const kind = view.selection.value?.kind;
  if (kind === 'pass' || kind === 'handoff') return 'groundLink';
  return lookupShow.isSelected.value && lookupShow.isDrawn.value ? 'lookup' : null;
}

/** The selected site, those that the selected satellite serves, and those of the selected lookup. */
function featuredSitesOf({ focus, player }: Workspace): string[] {
  const satelliteId = focus.satelliteId.value;
  const ways = satelliteId === null ? [] : [...player.ways.value.values()];
  const served = ways.filter((way) => way.satelliteId === satelliteId);
  const lookup = player.lookupShow.isSelected.value ? player.lookupShow.lookup.value : null;

  const parts = [...served, ...(lookup ? [lookup, ...lookup.hops] : [])];
  const names = [focus.subChord.value, ...parts.map(({ subChord }) => subChord)];
  return names.filter((name) => name !== null);
}

/** Draws all that time or the selection changes, on a canvas over the Earth. */
export class Painter {
  readonly #workspace: Workspace;
  readonly #sky: Sky;
  readonly #details: Details;
  readonly #pen: Pen;
  readonly #shade: Shade;
  readonly #labels: Labels;
  readonly #satellites: SatelliteLayer;
  readonly #ring = new RingLayer();
  readonly #featuredSites: ReadonlySignal<string[]>;
  readonly #sun: ReadonlySignal<Vector>;
  #layout: { lens: Lens; featured: string[]; sites: SiteLayout } | null = null;

  constructor(
    elements: { readonly overlay: HTMLCanvasElement; readonly labels: HTMLElement },
    workspace: Workspace,
    sky: Sky,
    details: Details,
  ) {
    this.#workspace = workspace;
    this.#sky = sky;
    this.#details = details;
    this.#pen = new Pen(elements.overlay);
    this.#shade = new Shade(this.#pen.gl);
    this.#labels = new Labels(elements.labels);
    this.#satellites = new SatelliteLayer(workspace.player.run);

    const { player } = workspace;
    const sunStep = computed(() => Math.round(player.timeMs.value / SUN_STEP_MS));
    this.#sun = computed(() => sunDirectionAt(sunStep.value * SUN_STEP_MS));
    this.#featuredSites = computed(() => featuredSitesOf(workspace));
  }

  /** Returns what it drew, and what is under the pointer. */
  draw(
    lens: RoundLens | FlatLens,
    pointer: Point | null,
  ): { signs: ReadonlySet<Sign>; target: Target | null } {
    const picture = this.#blankPicture(lens);
    const { pen, layers } = picture;

    pen.clear(lens.viewport);
    const sun = layers.has('night') ? this.#sun.value : null;
    this.#shade.draw(lens, sun, this.#details.coverage.value);

    if (layers.has('footprints')) drawFootprints(picture);
    drawOrbits(picture);
    drawLasers(picture);
    if (layers.has('ring')) this.#ring.draw(picture);
    this.#satellites.draw(picture);
    pen.flush();

    if (layers.has('fingers')) drawFingers(picture);
    drawSites(picture);
    pen.flush();

    const target = pointer && this.targetAt(pointer);
    drawLookup(picture);
    drawDraftSites(picture);
    drawSelection(picture);
    if (target) drawHover(picture, target);
    pen.flush();

    this.#labels.draw(picture.labels, lens.viewport.clearing);
    return { signs: picture.signs, target };
  }

  /** In the picture that was last drawn. */
  targetAt(point: Point): Target | null {
    if (!this.#layout) return null;
    const { lens, sites } = this.#layout;
    const near: { target: Target; remoteness: number }[] = [];
    const consider = (target: Target, at: Point | null, reachPx: number): void => {
      const remoteness = at ? distancePx(at, point) / reachPx : Infinity;
      if (remoteness <= 1) near.push({ target, remoteness });
    };

    for (const [subChord, { centre, radiusPx }] of sites.rings) {
      if (!centre.isBehindEarth) consider({ kind: 'subChord', subChord }, centre, radiusPx + 3);

      const satelliteId = this.#workspace.player.ways.value.get(subChord)?.satelliteId ?? null;
      if (satelliteId === null) continue;
      const spot = visibleSpotOf(lens, this.#sky.satellite(satelliteId));
      consider({ kind: 'satellite', satelliteId }, spot, SERVING_REACH_PX);
    }
    near.sort((first, second) => first.remoteness - second.remoteness);
    return near.at(0)?.target ?? this.#satelliteAt(point);
  }

  destroy(): void {
    this.#pen.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  #satelliteAt(point: Point): Target | null {
    const satelliteId = this.#satellites.nearestTo(point, REACH_PX);
    return satelliteId === null ? null : { kind: 'satellite', satelliteId };
  }

  #blankPicture(lens: Lens): Picture {
    const featured = this.#featuredSites.value;
    if (this.#layout?.lens !== lens || this.#layout.featured !== featured) {
      this.#layout = { lens, featured, sites: new SiteLayout(lens, this.#sky, featured) };
    }

    const { view, player, focus } = this.#workspace;
    return {
      view,
      player,
      focus,
      layers: view.layers.value,
      theme: themeOf(this.#workspace),
      lens,
      sky: this.#sky,
      sites: this.#layout.sites,
      details: this.#details,
      pen: this.#pen,
      labels: [],
      signs: new Set(),
    };
  }
}
