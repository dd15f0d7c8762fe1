// Where the camera should stand to show something.
import type { CameraPlace, GroundPoint } from '../state/view.ts';
import { headingOf } from './arc.ts';
import { EQUATOR_KM, groundUnder, RAD_PER_DEG } from './geodesy.ts';
import { HOME_HEIGHT_KM } from './lens.ts';
import { FOCAL_SHARE } from './round-lens.ts';
import {
  angleRadBetween,
  blend,
  clamp,
  dot,
  lengthOf,
  scaled,
  unit,
  type Vector,
} from './vector.ts';

/** Near enough for a large ring, and far enough to see where it is. */
const LONE_SITE_KM = 3000;
/** Sites further than this from their middle are best seen on the whole Earth. */
const WIDEST_CLOSE_RAD = 0.8;
/** From straight above, a link to the sky has no length. */
const SLANT_RAD = 0.3;
/** The slant pushes no site further than this from the middle of the view. */
const WIDEST_SLANT_RAD = 0.6;
/** A pass's site is never further round the Earth than this. */
const FURTHEST_SITE_RAD = 0.6;
/** How far from the middle a thing may be, over the clearing's shorter side. */
const IN_SIGHT_SHARE = 0.38;

/** The most sites that lie within a quarter turn of one of them. */
function largestGroupOf(sites: readonly Vector[]): Vector[] {
  return sites
    .map((site) => sites.filter((other) => dot(site, other) > 0))
    .reduce((largest, next) => (next.length > largest.length ? next : largest));
}

/** The whole Earth, turned so that the sites stand a little off its middle. */
export function homeOver(sites: readonly Vector[]): CameraPlace {
  const group = largestGroupOf(sites);
  const sum = group.reduce((total, site) => blend(total, 1, site, 1));
  const spreadRad = Math.max(...group.map((site) => angleRadBetween(site, sum)));
  const slantDeg = clamp(WIDEST_SLANT_RAD - spreadRad, 0, SLANT_RAD) / RAD_PER_DEG;

  const { latDeg, lonDeg } = groundUnder(sum);
  return { latDeg: latDeg - Math.sign(latDeg) * slantDeg, lonDeg, heightKm: HOME_HEIGHT_KM };
}

/** Straight above the sites, and as near as keeps them all in sight. */
export function closeOver(sites: readonly Vector[], nearestKm: number): CameraPlace {
  const sum = largestGroupOf(sites).reduce((total, site) => blend(total, 1, site, 1));
  const up = unit(sum);
  // From this near, it matters that the ground is below the equator's radius.
  const onEquator = sites.map((site) => scaled(unit(site), EQUATOR_KM));
  const neededKm = Math.max(...onEquator.map((site) => heightKmToSee(site, up)));
  const leastKm = sites.length > 1 ? nearestKm : LONE_SITE_KM;
  const isSpreadWide = sites.some((site) => angleRadBetween(site, up) > WIDEST_CLOSE_RAD);

  const heightKm = isSpreadWide ? HOME_HEIGHT_KM : clamp(neededKm, leastKm, HOME_HEIGHT_KM);
  return { ...groundUnder(scaled(up, EQUATOR_KM)), heightKm };
}

/** Halfway from a site to a satellite, unless that would lose the site. */
export function between(site: Vector, satellite: Vector): GroundPoint {
  const turnRad = Math.min(angleRadBetween(site, satellite) / 2, FURTHEST_SITE_RAD);
  const heading = headingOf(site, satellite);
  const middle = blend(unit(site), Math.cos(turnRad), heading, Math.sin(turnRad));
  return groundUnder(scaled(middle, EQUATOR_KM));
}

/** The least height from which a position is well inside the clearing. */
export function heightKmToSee(position: Vector, up: Vector): number {
  const aheadKm = dot(position, up);
  const asideKm = lengthOf(blend(position, 1, up, -aheadKm));
  return aheadKm - EQUATOR_KM + (asideKm * FOCAL_SHARE) / IN_SIGHT_SHARE;
}
