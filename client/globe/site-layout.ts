import { distancePx, isInside, type Lens, type Point, type Spot, spotOf } from './lens.ts';
import type { Site, Sky } from './sky.ts';
import { clamp } from './vector.ts';

/** With more in sight, only the selection gets its detail. */
export const MOST_DETAILED_SITES = 12;
const LARGEST_RING_PX = 13;
/** For a ring whose nodes differ or change, or that has no satellites to share the view with. */
const LARGEST_ROOMY_RING_PX = 44;
/** A smaller ring has no room for its gateways. */
export const SMALLEST_DETAILED_PX = 7;
/** A wider ring would hide the footprint of a low satellite. */
const WIDEST_RING_KM = 600;
/** A roomy one grows further, and its edge would lie on the serving satellite. */
const WIDEST_ROOMY_RING_KM = 350;
const CROWDED_RING_PX = 4;
const SMALLEST_RING_PX = 2;
/** Between two rings, for their gateways. */
const GAP_PX = 4;
/** Temporary nodes stand outside the ring, by this share of its radius. */
const TEMPORARY_OUTSET = 0.22;

export interface SiteRing {
  readonly site: Site;
  readonly centre: Spot;
  readonly radiusPx: number;
}

export function onRing({ centre, radiusPx }: SiteRing, share: number, isTemporary = false): Point {
  const reachPx = isTemporary ? radiusPx * (1 + TEMPORARY_OUTSET) : radiusPx;
  const angleRad = 2 * Math.PI * share;
  return {
    x: centre.x + reachPx * Math.sin(angleRad),
    y: centre.y - reachPx * Math.cos(angleRad),
  };
}

/** With any temporary nodes round it. */
export function outerPxOf({ site, radiusPx }: SiteRing): number {
  return site.subChord.system === 'hybrid' ? radiusPx * (1 + TEMPORARY_OUTSET) : radiusPx;
}

/** Each site's ring on the screen, as large as its neighbours leave room for. */
export class SiteLayout {
  readonly rings = new Map<string, SiteRing>();
  readonly isCrowded: boolean;
  readonly #sky: Sky;

  /** @param featured The sites whose rings are large whatever they cover. */
  constructor(lens: Lens, sky: Sky, featured: readonly string[]) {
    const placed = [...sky.sites.values()].flatMap((site) => {
      const centre = spotOf(lens, site.position);
      return centre ? [{ site, centre }] : [];
    });
    const inSight = placed
      .map(({ centre }) => centre)
      .filter((centre) => !centre.isBehindEarth && isInside(centre, lens.viewport.clearing));

    this.#sky = sky;
    this.isCrowded = inSight.length > MOST_DETAILED_SITES;

    for (const { site, centre } of placed) {
      const { name, system } = site.subChord;
      const isRoomy = system !== 'wired' || !sky.run.hasSatellites;
      const limitPx = isRoomy ? LARGEST_ROOMY_RING_PX : LARGEST_RING_PX;
      const widestKm = isRoomy && sky.run.hasSatellites ? WIDEST_ROOMY_RING_KM : WIDEST_RING_KM;
      const fullPx = clamp(widestKm * lens.pxPerKm, SMALLEST_DETAILED_PX, limitPx);
      const largestPx = this.isCrowded && sky.run.hasSatellites ? CROWDED_RING_PX : fullPx;

      const nearestPx = inSight.reduce(
        (least, other) => (other === centre ? least : Math.min(least, distancePx(centre, other))),
        Infinity,
      );
      // A roomy ring leaves space for its temporary nodes, and for the links to its peers.
      const freePx = (nearestPx - GAP_PX) / (isRoomy ? 3 : 2);
      const roomPx = clamp(freePx, SMALLEST_RING_PX, largestPx);
      const radiusPx = featured.includes(name) ? fullPx : roomPx;
      this.rings.set(name, { site, centre, radiusPx });
    }
  }

  /** Null for a satellite. */
  gatewaySpot(address: string): Spot | null {
    const gateway = this.#sky.run.gatewayOf(address);
    const ring = gateway && this.rings.get(gateway.site.name);
    if (!ring) return null;
    return { ...ring.centre, ...onRing(ring, gateway.share, gateway.node?.temporary) };
  }
}
