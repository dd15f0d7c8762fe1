// The gateways on a site's ring, and those that it shares with other rings.
import { PALETTE } from '../palette.ts';
import { isGatewayDown } from '../state/gateways.ts';
import type { Run } from '../state/run.ts';
import type { Ring } from '../state/run-state.ts';
import { arcBetween } from './arc.ts';
import { distancePx, type Point } from './lens.ts';
import type { Mark } from './pen.ts';
import { drawPath, type Line, type Picture } from './picture.ts';
import { onRing, type SiteRing, SMALLEST_DETAILED_PX } from './site-layout.ts';

const FEWEST_PLACES = 16;
/** Along the ring, for each dot. */
const PLACE_PX = 6;
const LARGEST_DOT_PX = 2.2;
const MOST_SHARED_DRAWN = 8;

const FAILED: Mark = { shape: 'cross', radiusPx: 2.5, colour: PALETTE.outage };
const UPLINK: Mark = { shape: 'diamond', radiusPx: 5.5, colour: PALETTE.ink };
const SHARED: Mark = { shape: 'square', radiusPx: 2.75, colour: PALETTE.hosted };
const SHARED_LINK: Line = { sign: 'shared', colour: PALETTE.hosted, widthPx: 1.25, alpha: 0.8 };

export interface Dot {
  readonly share: number;
  readonly isTemporary: boolean;
}

/** A ring is the same object until it changes, so a frame seldom has to go through its nodes. */
const keptDots = new WeakMap<Ring, { readonly places: number; readonly dots: readonly Dot[] }>();

function placesOn({ radiusPx }: SiteRing): number {
  return Math.max(Math.floor((2 * Math.PI * radiusPx) / PLACE_PX), FEWEST_PLACES);
}

/** Of the gateways on a ring now, the first of each kind in each of so many equal arcs. */
export function dotsOf(run: Run, members: Ring, places: number): readonly Dot[] {
  const kept = keptDots.get(members);
  if (kept?.places === places) return kept.dots;

  const byPlace = new Map<number, Dot>();
  for (const address of members.keys()) {
    const gateway = run.gatewayOf(address);
    if (!gateway) continue;
    const { share } = gateway;
    const isTemporary = gateway.node?.temporary ?? false;
    const place = Math.floor(share * places) + (isTemporary ? places : 0);
    if (share < (byPlace.get(place)?.share ?? 1)) byPlace.set(place, { share, isTemporary });
  }

  const dots = [...byPlace.values()];
  keptDots.set(members, { places, dots });
  return dots;
}

function dotOn({ radiusPx }: SiteRing, colour: string): Mark {
  return { shape: 'disc', radiusPx: Math.min(1 + radiusPx / 12, LARGEST_DOT_PX), colour };
}

/** Where a dot stands for several gateways, it is a cross if any of them is down. */
function drawWired({ pen, signs, player }: Picture, ring: SiteRing, colour: string): void {
  const { name, gateways } = ring.site.subChord;
  const rings = player.subChordRings.value;
  const dots = Math.min(gateways.length, placesOn(ring));
  const crossed = new Set(
    gateways.flatMap((address, index) =>
      isGatewayDown(rings, name, address) ? Math.floor((index * dots) / gateways.length) : [],
    ),
  );

  for (let dot = 0; dot < dots; dot++) {
    pen.mark(onRing(ring, dot / dots), crossed.has(dot) ? FAILED : dotOn(ring, colour));
  }
  if (crossed.size > 0) signs.add('failedGateway');
}

function drawPresent({ pen, signs, player }: Picture, ring: SiteRing, colour: string): void {
  const members = player.subChordRings.value.get(ring.site.subChord.name);
  if (!members) return;

  const lasting = dotOn(ring, colour);
  const temporary: Mark = { ...lasting, shape: 'ring', alpha: 0.75 };
  for (const { share, isTemporary } of dotsOf(player.run, members, placesOn(ring))) {
    pen.mark(onRing(ring, share, isTemporary), isTemporary ? temporary : lasting);
    signs.add(isTemporary ? 'temporaryNode' : 'node');
  }
}

function uplinkOf({ player }: Picture, { site, radiusPx }: SiteRing): string | null {
  const { name, uplinks } = site.subChord;
  if (uplinks.length === 0 || radiusPx < SMALLEST_DETAILED_PX) return null;
  return player.run.uplinkAt(name, player.timeMs.value);
}

/** Where a site's link to the sky starts, if that is not its middle. */
export function uplinkSpotOf(picture: Picture, ring: SiteRing): Point | null {
  const uplink = uplinkOf(picture, ring);
  return uplink === null ? null : picture.sites.gatewaySpot(uplink);
}

function drawUplink(picture: Picture, ring: SiteRing): void {
  const { pen, signs, sites, player } = picture;
  const uplink = uplinkOf(picture, ring);
  const at = uplink === null ? null : sites.gatewaySpot(uplink);
  if (uplink === null || !at || !player.run.hasSatellites) return;

  pen.mark(at, UPLINK);
  signs.add('uplink');
  // It keeps the link, to no avail, until another is elected.
  if (isGatewayDown(player.subChordRings.value, ring.site.subChord.name, uplink)) {
    pen.mark(at, FAILED);
    signs.add('failedGateway');
  }
}

export function drawGateways(picture: Picture, ring: SiteRing, colour: string): void {
  if (ring.site.subChord.system === 'wired') drawWired(picture, ring, colour);
  else drawPresent(picture, ring, colour);
  drawUplink(picture, ring);
}

function edgeFacing({ centre, radiusPx }: SiteRing, point: Point): Point {
  const share = radiusPx / (distancePx(centre, point) || 1);
  return { x: centre.x + (point.x - centre.x) * share, y: centre.y + (point.y - centre.y) * share };
}

/** A line from each shared gateway to the other ring, for as long as it is on that ring. */
export function drawSharedGateways(picture: Picture, ring: SiteRing): void {
  const { pen, sites, player } = picture;
  const { subChord, position } = ring.site;

  for (const sharing of subChord.sharesWith) {
    const other = sites.rings.get(sharing.subChord);
    const members = player.subChordRings.value.get(sharing.subChord);
    if (!other || !members) continue;

    const path = arcBetween(position, other.site.position);
    const shared = Array.from(
      { length: sharing.gateways },
      (_, index) => `${subChord.name}#${sharing.first + index}`,
    ).filter((address) => members.has(address));

    for (const address of shared.slice(0, MOST_SHARED_DRAWN)) {
      const start = sites.gatewaySpot(address);
      if (!start) continue;
      drawPath(picture, path, SHARED_LINK, { start, end: edgeFacing(other, start) });
      if (!start.isBehindEarth && ring.radiusPx >= SMALLEST_DETAILED_PX) pen.mark(start, SHARED);
    }
  }
}
