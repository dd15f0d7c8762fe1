import { Cartesian3, type Scene } from 'cesium';
import type { HandoffEvent, SubChordDescription } from '../../server/api/stream/protocol.ts';
import { PALETTE } from '../palette.ts';
import type { Player } from '../state/player.ts';
import type { Label } from './labels.ts';
import type { Pen, Point } from './pen.ts';
import { project, type ScreenPoint } from './projection.ts';
import type { Sky } from './sky.ts';

const MOST_LARGE_RINGS = 12;
const LARGE_RING = { radiusPx: 15, gatewayPx: 2.4, mostGateways: 16 };
const SMALL_RING = { radiusPx: 7, gatewayPx: 1.4, mostGateways: 8 };
const SATELLITE_PX = 4;
/** A handoff is instant, so the link that it ends lingers for the eye. */
const HANDOFF_VIEWING_MS = 3000;
const LONGEST_LINGER_MS = 90_000;

interface Site {
  readonly subChord: SubChordDescription;
  readonly position: Cartesian3;
}

function captionOf(name: string, isServed: boolean, fresh: HandoffEvent | null): string {
  if (!isServed) return `${name} · outage`;
  return fresh?.kind === 'handoff' ? `${name} · handoff` : name;
}

/** Each sub-chord as a ring of gateways, not to scale, with its link to the sky. */
export class SubChordLayer {
  readonly sites: readonly Site[];

  readonly #scene: Scene;
  readonly #player: Player;
  readonly #sky: Sky;
  readonly #pen: Pen;
  readonly #ring: typeof LARGE_RING;
  readonly #gateways = new Map<string, { site: Site; share: number }>();

  constructor(scene: Scene, player: Player, sky: Sky, pen: Pen) {
    this.#scene = scene;
    this.#player = player;
    this.#sky = sky;
    this.#pen = pen;
    this.sites = player.run.description.subChords.map((subChord) => ({
      subChord,
      position: Cartesian3.fromDegrees(subChord.lonDeg, subChord.latDeg, subChord.heightM),
    }));
    this.#ring = this.sites.length <= MOST_LARGE_RINGS ? LARGE_RING : SMALL_RING;

    for (const site of this.sites) {
      const { gateways } = site.subChord;
      for (const [index, address] of gateways.entries()) {
        this.#gateways.set(address, { site, share: index / gateways.length });
      }
    }
  }

  gatewayPoint(address: string): ScreenPoint | null {
    const gateway = this.#gateways.get(address);
    const centre = project(this.#scene, gateway?.site.position ?? null);
    return gateway && centre ? { ...centre, ...this.#onRing(centre, gateway.share) } : null;
  }

  /** Returns the labels that it wants, the sites' first. */
  draw(): Label[] {
    const siteLabels: Label[] = [];
    const satelliteLabels = new Map<number, Label>();

    for (const { subChord, position } of this.sites) {
      const centre = project(this.#scene, position);
      if (!centre || centre.isBehindEarth) continue;

      const handoff = this.#player.latestHandoffs.value.get(subChord.name);
      const serving = handoff?.to ?? null;
      const satellite = this.#satellitePoint(serving);
      const fresh = handoff && this.#ageOf(handoff) < 1 ? handoff : null;

      this.#drawRing(centre, subChord.gateways.length, serving !== null);
      if (fresh) this.#drawHandoff(centre, fresh);
      if (satellite) this.#drawLink(centre, satellite);

      const siteLabel: Label = {
        text: captionOf(subChord.name, serving !== null, fresh),
        colour: serving === null ? PALETTE.outage : PALETTE.ink,
        kind: 'site',
        at: centre,
        clearancePx: this.#ring.radiusPx + 4,
        prefersAbove: satellite !== null && satellite.y > centre.y,
      };
      siteLabels.push(siteLabel);
      if (serving !== null && satellite && this.#ring === LARGE_RING) {
        satelliteLabels.set(serving, this.#labelSatellite(serving, satellite, siteLabel));
      }
    }
    return [...siteLabels, ...satelliteLabels.values()];
  }

  /** On the side away from its site's label, and outside the ring when it passes over that. */
  #labelSatellite(id: number, at: Point, site: Label): Label {
    const isOverRing = Math.hypot(at.x - site.at.x, at.y - site.at.y) < site.clearancePx;
    return {
      text: this.#player.run.nameOf(id),
      colour: PALETTE.served,
      kind: 'satellite',
      at: isOverRing ? site.at : at,
      clearancePx: isOverRing ? site.clearancePx + SATELLITE_PX + 2 : SATELLITE_PX + 4,
      prefersAbove: !site.prefersAbove,
    };
  }

  #satellitePoint(id: number | null): ScreenPoint | null {
    return id === null ? null : project(this.#scene, this.#sky.positionOf(id));
  }

  #onRing({ x, y }: Point, share: number): Point {
    const angleRad = 2 * Math.PI * share;
    const { radiusPx } = this.#ring;
    return { x: x + radiusPx * Math.sin(angleRad), y: y - radiusPx * Math.cos(angleRad) };
  }

  #drawRing(centre: Point, gatewayCount: number, isServed: boolean): void {
    const { radiusPx, gatewayPx, mostGateways } = this.#ring;
    const colour = isServed ? PALETTE.served : PALETTE.outage;
    const pen = this.#pen;

    pen.disc(centre, radiusPx, PALETTE.space, 0.55);
    if (isServed) {
      pen.circle(centre, radiusPx, { colour, widthPx: 1.25, alpha: 0.8 });
      pen.disc(centre, 2, colour);
    } else {
      const arm = radiusPx / 4;
      for (const slope of [1, -1]) {
        const ends = [-arm, arm].map((step) => ({
          x: centre.x + step,
          y: centre.y + step * slope,
        }));
        pen.line(ends, { colour, widthPx: 1.75 });
      }
      pen.circle(centre, radiusPx, { colour, widthPx: 1.25, alpha: 0.6, dashPx: [1, 3] });
    }

    const dots = Math.min(gatewayCount, mostGateways);
    for (let dot = 0; dot < dots; dot++) {
      pen.disc(this.#onRing(centre, dot / dots), gatewayPx, colour);
    }
  }

  #drawLink(centre: Point, satellite: Point): void {
    const colour = PALETTE.served;
    this.#pen.line([centre, satellite], { colour, widthPx: 6, alpha: 0.16 });
    this.#pen.line([centre, satellite], { colour, widthPx: 1.75 });
    this.#pen.disc(satellite, SATELLITE_PX + 4, colour, 0.22);
    this.#pen.disc(satellite, SATELLITE_PX, colour);
  }

  /** From 0 as it happens to 1 when it has faded. */
  #ageOf({ time }: HandoffEvent): number {
    const { timeMs, speed } = this.#player;
    const lingerMs = Math.min(HANDOFF_VIEWING_MS * speed.value, LONGEST_LINGER_MS);
    return (timeMs.value - Date.parse(time)) / lingerMs;
  }

  /** A ripple from the site, and the old link fading. */
  #drawHandoff(centre: Point, handoff: HandoffEvent): void {
    const { from, to } = handoff;
    const age = this.#ageOf(handoff);
    const colour = to === null ? PALETTE.outage : PALETTE.served;
    const fading = { colour, widthPx: 1.5, alpha: 1 - age };
    this.#pen.circle(centre, this.#ring.radiusPx * (1 + 2 * Math.sqrt(age)), fading);

    const last = this.#satellitePoint(from);
    if (!last) return;
    this.#pen.line([centre, last], { ...fading, dashPx: [2, 5] });
    this.#pen.circle(last, SATELLITE_PX + 1, fading);
  }
}
