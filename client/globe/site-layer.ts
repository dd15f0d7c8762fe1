// Each sub-chord as a ring of gateways, not to scale, with its link to the sky.
import type { HandoffEvent, WayEvent } from '../../server/api/stream/protocol.ts';
import { PALETTE, WAY_COLOURS } from '../palette.ts';
import { arcBetween, lineBetween } from './arc.ts';
import { drawGateways, drawSharedGateways, uplinkSpotOf } from './gateway-layer.ts';
import { positionOver } from './geodesy.ts';
import type { Label } from './labels.ts';
import { distancePx, type Point, visibleSpotOf } from './lens.ts';
import { drawPath, type Line, type Picture } from './picture.ts';
import { outerPxOf, type SiteRing, SMALLEST_DETAILED_PX } from './site-layout.ts';

/** A handoff is instant, so the link that it ends lingers for the eye. */
const HANDOFF_VIEWING_MS = 3000;
const LONGEST_LINGER_MS = 90_000;
const SATELLITE_PX = 3.5;
const RELAY_RISE_KM_PER_RAD = 500;

const HOST_LINK: Line = { sign: 'hosted', colour: PALETTE.hosted, widthPx: 1.5, dashPx: [4, 3] };
export const LAST_LINK: Line = {
  sign: 'lastLink',
  colour: PALETTE.served,
  widthPx: 1.5,
  dashPx: [2, 3],
};

function captionOf({ subChord, way, host }: WayEvent, fresh: HandoffEvent | null): string {
  if (way === 'outage') return `${subChord} · outage`;
  if (way === 'merged') return `${subChord} · merged with ${host}`;
  if (way === 'relayed') return `${subChord} · through ${host}`;
  return fresh?.kind === 'handoff' ? `${subChord} · handoff` : subChord;
}

function drawRing(picture: Picture, ring: SiteRing, { way }: WayEvent): void {
  const { pen, signs } = picture;
  const { centre, radiusPx } = ring;
  const colour = PALETTE[WAY_COLOURS[way]];
  const isDetailed = radiusPx >= SMALLEST_DETAILED_PX;
  signs.add(way === 'ground' ? way : WAY_COLOURS[way]);

  if (!isDetailed) pen.mark(centre, { shape: 'disc', radiusPx, colour: PALETTE.space, alpha: 0.7 });
  if (way === 'outage') {
    pen.mark(centre, { shape: 'cross', radiusPx: 3.5, colour });
    if (isDetailed) pen.mark(centre, { shape: 'dottedRing', radiusPx, colour, alpha: 0.7 });
  } else {
    pen.mark(centre, { shape: 'ring', radiusPx, colour, alpha: 0.85 });
    const linksFromMiddle = way !== 'ground' && ring.site.subChord.uplinks.length === 0;
    if (isDetailed && linksFromMiddle) pen.mark(centre, { shape: 'disc', radiusPx: 2, colour });
  }

  if (isDetailed) drawGateways(picture, ring, colour);
}

/** Returns where the serving satellite is drawn, if there is one. */
function drawWay(picture: Picture, ring: SiteRing, now: WayEvent, isBold: boolean): Point | null {
  const { lens, sky, pen, player } = picture;
  const { position } = ring.site;
  const satellite = sky.satellite(now.satelliteId);

  // A merged site hears its host's satellite, but a relayed one reaches only its host's site.
  if (now.way === 'relayed') {
    const host = sky.sites.get(now.host ?? '')?.position;
    if (host) drawPath(picture, arcBetween(position, host, RELAY_RISE_KM_PER_RAD), HOST_LINK);
    return null;
  }
  if (!satellite || now.satelliteId === null) return null;
  if (now.way === 'merged') {
    drawPath(picture, lineBetween(position, satellite), HOST_LINK);
    return null;
  }

  const isDown = player.downSatellites.value.has(now.satelliteId);
  const colour = isDown ? PALETTE.outage : PALETTE.served;
  const stroke = isBold ? { widthPx: 1.75 } : { widthPx: 1, alpha: 0.7 };
  const start = uplinkSpotOf(picture, ring);
  const line: Line = { sign: 'served', colour, ...stroke };
  drawPath(picture, lineBetween(position, satellite), line, { start });

  const spot = visibleSpotOf(lens, satellite);
  if (!spot) return null;
  if (isBold) pen.mark(spot, { shape: 'glow', radiusPx: 11, colour, alpha: 0.45 });
  pen.mark(spot, {
    shape: isDown ? 'ring' : 'disc',
    radiusPx: isBold ? SATELLITE_PX : 1.6,
    colour,
  });
  return spot;
}

/** A ripple from the site, and the old link fading. Returns the handoff, if it is that recent. */
function drawHandoff(picture: Picture, ring: SiteRing, now: WayEvent): HandoffEvent | null {
  const { lens, sky, pen, player } = picture;
  const handoff = player.latestHandoffs.value.get(now.subChord);
  if (!handoff) return null;

  const lingerMs = Math.min(HANDOFF_VIEWING_MS * player.speed.value, LONGEST_LINGER_MS);
  const age = (player.timeMs.value - Date.parse(handoff.time)) / lingerMs;
  if (age >= 1 || age < 0) return null;

  const fading = { colour: PALETTE[WAY_COLOURS[now.way]], alpha: 1 - age };
  const radiusPx = ring.radiusPx * (1 + 1.5 * Math.sqrt(age));
  pen.mark(ring.centre, { shape: 'ring', radiusPx, ...fading });

  const last = sky.satellite(handoff.from);
  // A link that was lost with its gateway has nowhere to start from.
  if (last && handoff.reason !== 'uplink-failure') {
    const ends = { start: uplinkSpotOf(picture, ring) };
    drawPath(picture, lineBetween(ring.site.position, last), { ...LAST_LINK, ...fading }, ends);
  }
  const spot = visibleSpotOf(lens, last);
  if (spot) pen.mark(spot, { shape: 'ring', radiusPx: SATELLITE_PX + 1, ...fading });
  return handoff;
}

/** On the side away from its site's label, and outside the ring when it passes over that. */
function labelSatellite({ player }: Picture, id: number, at: Point, site: Label): Label {
  const isOverRing = distancePx(at, site.at) < site.clearancePx;
  const name = player.run.nameOf(id);
  const isDown = player.downSatellites.value.has(id);
  return {
    satelliteId: id,
    text: isDown ? `${name} · failed` : name,
    colour: isDown ? PALETTE.outage : PALETTE.served,
    kind: 'satellite',
    at: isOverRing ? site.at : at,
    clearancePx: isOverRing ? site.clearancePx + SATELLITE_PX : SATELLITE_PX + 3,
    prefersAbove: !site.prefersAbove,
  };
}

export function drawSites(picture: Picture): void {
  const { sites, player, focus, labels } = picture;
  const satelliteLabels: Label[] = [];

  for (const [name, ring] of sites.rings) {
    const now = player.ways.value.get(name);
    if (!now || ring.centre.isBehindEarth) continue;

    const isFocused = name === focus.subChord.value;
    const isBold = !sites.isCrowded || ring.radiusPx >= SMALLEST_DETAILED_PX;
    drawRing(picture, ring, now);
    // A crowd's links and names would hide the lookup.
    if (!isBold && picture.theme === 'lookup') continue;

    const satellite = drawWay(picture, ring, now, isBold);
    const fresh = isBold ? drawHandoff(picture, ring, now) : null;
    const label: Label = {
      text: isBold ? captionOf(now, fresh) : name,
      colour: ['served', 'ground'].includes(now.way) ? PALETTE.ink : PALETTE[WAY_COLOURS[now.way]],
      kind: isBold ? 'site' : 'minor',
      at: ring.centre,
      clearancePx: outerPxOf(ring) + (isBold ? 4 : 0) + (isFocused ? 4 : 0),
      prefersAbove: satellite !== null && satellite.y > ring.centre.y,
    };
    if (isFocused) labels.unshift(label);
    else labels.push(label);

    if (isBold && satellite && now.satelliteId !== null) {
      satelliteLabels.push(labelSatellite(picture, now.satelliteId, satellite, label));
    }
  }
  for (const ring of sites.rings.values()) drawSharedGateways(picture, ring);
  labels.push(...satelliteLabels);
}

/** The sites of a scenario that is being written. */
export function drawDraftSites({ view, lens, pen, labels, signs }: Picture): void {
  const colour = PALETTE.ink;
  for (const draft of view.draftSites.value) {
    const at = visibleSpotOf(lens, positionOver(draft));
    if (!at) continue;
    pen.mark(at, { shape: 'diamond', radiusPx: 7, colour });
    pen.mark(at, { shape: 'disc', radiusPx: 1.75, colour });
    labels.push({ text: draft.name, colour, kind: 'site', at, clearancePx: 8, prefersAbove: true });
    signs.add('draftSite');
  }
}
