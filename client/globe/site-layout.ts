import { distancePx, isInside, type Lens, type Point, type Spot, spotOf } from './lens.ts';
import type { Site, Sky } from './sky.ts';
import { clamp } from './vector.ts';

/** With more in sight, only the selection gets its detail. */
export const MOST_DETAILED_SITES = 12;
const LARGEST_RING_PX = 13;
/** A smaller ring has no room for its gateways. */
export const SMALLEST_DETAILED_PX = 7;
/** A wider ring would hide the footprint of a low satellite. */
const WIDEST_RING_KM = 600;
const CROWDED_RING_PX = 4;
const SMALLEST_RING_PX = 2;
/** Between two rings, for their gateways. */
const GAP_PX = 4;

export interface SiteRing {
  readonly site: Site;
  readonly centre: Spot;
  readonly radiusPx: number;
}

export function onRing({ centre, radiusPx }: SiteRing, share: number): Point {
  const angleRad = 2 * Math.PI * share;
  return {
    x: centre.x + radiusPx * Math.sin(angleRad),
    y: centre.y - radiusPx * Math.cos(angleRad),
  };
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
    const fullPx = clamp(WIDEST_RING_KM * lens.pxPerKm, SMALLEST_DETAILED_PX, LARGEST_RING_PX);
    const largestPx = this.isCrowded ? CROWDED_RING_PX : fullPx;

    for (const { site, centre } of placed) {
      const nearestPx = inSight.reduce(
        (least, other) => (other === centre ? least : Math.min(least, distancePx(centre, other))),
        Infinity,
      );
      const roomPx = clamp((nearestPx - GAP_PX) / 2, SMALLEST_RING_PX, largestPx);
      const { name } = site.subChord;
      const radiusPx = featured.includes(name) ? fullPx : roomPx;
      this.rings.set(name, { site, centre, radiusPx });
    }
  }

  /** Null for a satellite. */
  gatewaySpot(address: string): Spot | null {
    const gateway = this.#sky.gateways.get(address);
    const ring = gateway && this.rings.get(gateway.site.subChord.name);
    return ring ? { ...ring.centre, ...onRing(ring, gateway.share) } : null;
  }
}
