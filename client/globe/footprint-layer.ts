import { PALETTE } from '../palette.ts';
import { footprintOf } from './footprint.ts';
import { groundTowards } from './geodesy.ts';
import { isInside } from './lens.ts';
import { drawPath, type Picture } from './picture.ts';
import type { Site } from './sky.ts';

const LOOKS = {
  plain: { sides: 48, corrections: 1, fillAlpha: 0.07, edgeAlpha: 0.4 },
  focused: { sides: 90, corrections: 2, fillAlpha: 0.12, edgeAlpha: 0.8 },
};

type Look = typeof LOOKS.plain;

function drawFootprint(picture: Picture, site: Site, satelliteId: number, look: Look): void {
  const { lens, sky, pen, signs, player } = picture;
  const satellite = sky.satellite(satelliteId);
  if (!satellite || player.downSatellites.value.has(satelliteId)) return;

  const { maskDeg } = site.subChord;
  const corrections = look.corrections + (typeof maskDeg === 'number' ? 0 : 1);
  const edge = footprintOf(satellite, maskDeg, look.sides, corrections);
  const colour = PALETTE.served;

  for (const strip of lens.cover(groundTowards(satellite), edge)) {
    pen.fill(strip, { colour, alpha: look.fillAlpha });
    signs.add('footprint');
  }
  drawPath(picture, edge, { sign: 'footprint', colour, widthPx: 1, alpha: look.edgeAlpha });
}

/** Where each serving satellite stands above its site's mask. In a crowd, only the selection's. */
export function drawFootprints(picture: Picture): void {
  const { lens, sites, player, focus, details } = picture;
  const pass = details.isPassUnderWay.value ? details.pass.value : undefined;
  const drawn = new Set<string>();

  for (const [name, { site, centre }] of sites.rings) {
    const now = player.ways.value.get(name);
    const serving = now?.way === 'served' ? now.satelliteId : null;
    const satelliteId = pass?.subChord === name ? pass.satelliteId : serving;
    const isFocused = satelliteId === focus.satelliteId.value || name === focus.subChord.value;
    const isInSight = !centre.isBehindEarth && isInside(centre, lens.viewport.clearing);
    if (satelliteId === null || !(isFocused || (isInSight && !sites.isCrowded))) continue;

    // Sites with one mask under one satellite share a footprint.
    const { maskDeg } = site.subChord;
    const key = `${satelliteId} ${typeof maskDeg === 'number' ? maskDeg : `of ${name}`}`;
    if (drawn.has(key)) continue;
    drawn.add(key);

    drawFootprint(picture, site, satelliteId, isFocused ? LOOKS.focused : LOOKS.plain);
  }
}
