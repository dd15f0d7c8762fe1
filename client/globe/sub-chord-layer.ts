import { Cartesian3, type Scene } from 'cesium';
import type {
  HandoffEvent,
  SubChordDescription,
  WayEvent,
} from '../../server/api/stream/protocol.ts';
import { PALETTE, WAY_COLOURS } from '../palette.ts';
import type { Player } from '../state/player.ts';
import type { Label } from './labels.ts';
import type { Pen, Point } from './pen.ts';
import { project, projectEnd, type ScreenPoint } from './projection.ts';
import {
  drawHostLink,
  drawLink,
  drawRing,
  LARGE_RING,
  onRing,
  SATELLITE_PX,
  SMALL_RING,
} from './site-marks.ts';
import type { Sky } from './sky.ts';

const MOST_LARGE_RINGS = 12;
/** A handoff is instant, so the link that it ends lingers for the eye. */
const HANDOFF_VIEWING_MS = 3000;
const LONGEST_LINGER_MS = 90_000;

interface Site {
  readonly subChord: SubChordDescription;
  readonly position: Cartesian3;
}

function captionOf({ subChord, way, host }: WayEvent, fresh: HandoffEvent | null): string {
  if (way === 'outage') return `${subChord} · outage`;
  if (way === 'merged') return `${subChord} · merged with ${host}`;
  if (way === 'relayed') return `${subChord} · through ${host}`;
  return fresh?.kind === 'handoff' ? `${subChord} · handoff` : subChord;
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
    return gateway && centre ? { ...centre, ...onRing(centre, this.#ring, gateway.share) } : null;
  }

  /** A satellite as the far end of a line from a gateway. Null if they are not that. */
  skyPoint(gateway: string, satellite: string): ScreenPoint | null {
    const site = this.#gateways.get(gateway)?.site;
    return site ? projectEnd(this.#scene, site.position, this.#sky.positionOf(satellite)) : null;
  }

  /** Returns the labels that it wants, the sites' first. */
  draw(): Label[] {
    const siteLabels: Label[] = [];
    const satelliteLabels = new Map<number, Label>();

    for (const { subChord, position } of this.sites) {
      const centre = project(this.#scene, position);
      const now = this.#player.ways.value.get(subChord.name);
      if (!now || !centre || centre.isBehindEarth) continue;

      const handoff = this.#player.latestHandoffs.value.get(subChord.name);
      const fresh = handoff && this.#ageOf(handoff) < 1 ? handoff : null;
      const colour = PALETTE[WAY_COLOURS[now.way]];
      const satellite = this.#satellitePoint(now.satelliteId, position);

      drawRing(this.#pen, centre, this.#ring, subChord.gateways.length, now.way);
      if (fresh) this.#drawHandoff(centre, position, fresh, colour);
      this.#drawWay(centre, now, satellite);

      const serving = now.way === 'served' ? now.satelliteId : null;
      const siteLabel: Label = {
        text: captionOf(now, fresh),
        colour: serving === null ? colour : PALETTE.ink,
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
    const name = this.#player.run.nameOf(id);
    const isDown = this.#isDown(id);
    return {
      text: isDown ? `${name} · failed` : name,
      colour: isDown ? PALETTE.outage : PALETTE.served,
      kind: 'satellite',
      at: isOverRing ? site.at : at,
      clearancePx: isOverRing ? site.clearancePx + SATELLITE_PX + 2 : SATELLITE_PX + 4,
      prefersAbove: !site.prefersAbove,
    };
  }

  #satellitePoint(id: number | null, site: Cartesian3): ScreenPoint | null {
    return id === null ? null : projectEnd(this.#scene, site, this.#sky.positionOf(id));
  }

  #isDown(id: number | null): boolean {
    return id !== null && this.#player.downSatellites.value.has(id);
  }

  /** A merged site hears its host's satellite, but a relayed one reaches only its host's site. */
  #drawWay(centre: Point, { way, host, satelliteId }: WayEvent, satellite: Point | null): void {
    if (way === 'relayed') {
      const site = this.sites.find(({ subChord }) => subChord.name === host);
      const hostPoint = project(this.#scene, site?.position ?? null);
      if (hostPoint) drawHostLink(this.#pen, centre, hostPoint);
    } else if (satellite) {
      if (way === 'merged') drawHostLink(this.#pen, centre, satellite);
      else drawLink(this.#pen, centre, satellite, this.#isDown(satelliteId));
    }
  }

  /** From 0 as it happens to 1 when it has faded. */
  #ageOf({ time }: HandoffEvent): number {
    const { timeMs, speed } = this.#player;
    const lingerMs = Math.min(HANDOFF_VIEWING_MS * speed.value, LONGEST_LINGER_MS);
    return (timeMs.value - Date.parse(time)) / lingerMs;
  }

  /** A ripple from the site, and the old link fading. */
  #drawHandoff(centre: Point, site: Cartesian3, handoff: HandoffEvent, colour: string): void {
    const age = this.#ageOf(handoff);
    const fading = { colour, widthPx: 1.5, alpha: 1 - age };
    this.#pen.circle(centre, this.#ring.radiusPx * (1 + 2 * Math.sqrt(age)), fading);

    const last = this.#satellitePoint(handoff.from, site);
    if (!last) return;
    this.#pen.line([centre, last], { ...fading, dashPx: [2, 5] });
    this.#pen.circle(last, SATELLITE_PX + 1, fading);
  }
}
