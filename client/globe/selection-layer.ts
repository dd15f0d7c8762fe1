// Marks what is selected, and what the pointer is on.
import { PALETTE } from '../palette.ts';
import type { SelectionOf } from '../state/view.ts';
import { lineBetween } from './arc.ts';
import { type Point, spotOf, visibleSpotOf } from './lens.ts';
import { drawPath, type Line, type Picture } from './picture.ts';
import { LAST_LINK } from './site-layer.ts';
import { outerPxOf } from './site-layout.ts';

/** What a click can select. */
export type Target = SelectionOf<'satellite' | 'subChord'>;

const colour = PALETTE.ink;
const BRACKETS_PX = 8;
const FAR_SIDE_ALPHA = 0.45;
/** A handoff's links are drawn only while its satellites are still near the site. */
const NEAR_HANDOFF_MS = 120_000;

const TRACK: Line = { sign: 'track', colour, widthPx: 2, alpha: 0.85 };
const SIGHT: Line = { sign: 'track', colour, widthPx: 1.25, alpha: 0.9 };

function bracket({ pen, signs }: Picture, at: Point, radiusPx: number, alpha: number): void {
  pen.mark(at, { shape: 'brackets', radiusPx, colour, alpha });
  signs.add('selection');
}

function markSatellite(picture: Picture, satelliteId: number | null, role?: string): void {
  const { lens, sky, pen, player, labels } = picture;
  const at = spotOf(lens, sky.satellite(satelliteId));
  if (!at || satelliteId === null) return;

  const alpha = at.isBehindEarth ? FAR_SIDE_ALPHA : 1;
  const isDown = player.downSatellites.value.has(satelliteId);
  bracket(picture, at, BRACKETS_PX, alpha);
  if (!isDown) pen.mark(at, { shape: 'disc', radiusPx: 2.5, colour, alpha });

  const notes = [role, isDown && 'failed', at.isBehindEarth && 'far side'];
  const text = [player.run.nameOf(satelliteId), ...notes].filter(Boolean).join(' · ');
  const place = { at, clearancePx: BRACKETS_PX + 2, prefersAbove: true };
  labels.unshift({ satelliteId, text, colour, kind: 'satellite', ...place });
}

function markSite(picture: Picture, name: string): void {
  const ring = picture.sites.rings.get(name);
  if (!ring) return;
  const [at, radiusPx] = [ring.centre, outerPxOf(ring)];
  bracket(picture, at, radiusPx + 5, at.isBehindEarth ? FAR_SIDE_ALPHA : 1);

  if (at.isBehindEarth) {
    const place = { at, clearancePx: radiusPx + 7, prefersAbove: false };
    picture.labels.unshift({ text: `${name} · far side`, colour, kind: 'site', ...place });
  }
}

function markHandoff(picture: Picture, { subChord, timeMs }: SelectionOf<'handoff'>): void {
  const { sky, details, player } = picture;
  const handoffs = details.handoff.answer.value?.handoffs ?? [];
  const [from, to] = [handoffs.at(0)?.from ?? null, handoffs.at(-1)?.to ?? null];
  markSatellite(picture, from, 'before');
  markSatellite(picture, to, 'after');

  // The link of the one that serves now is drawn with the site.
  const sinceMs = player.timeMs.value - timeMs;
  const other = sky.satellite(sinceMs < 0 ? to : from);
  const site = sky.sites.get(subChord);
  if (site && other && Math.abs(sinceMs) < NEAR_HANDOFF_MS) {
    drawPath(picture, lineBetween(site.position, other), LAST_LINK);
  }
}

function markPass(picture: Picture, { subChord, satelliteId }: SelectionOf<'pass'>): void {
  const { lens, sky, pen, details, labels } = picture;
  markSatellite(picture, satelliteId);

  const track = details.track.answer.value?.ecefKm.map(([x, y, z]) => ({ x, y, z })) ?? [];
  drawPath(picture, track, TRACK);

  const pass = details.pass.value;
  const ends = [
    { text: pass?.clippedStart ? 'Run begins' : 'Rise', end: track.at(0) },
    { text: pass?.clippedEnd ? 'Run ends' : 'Set', end: track.at(-1) },
  ];
  for (const { text, end } of ends) {
    const at = visibleSpotOf(lens, end ?? null);
    if (!at) continue;
    pen.mark(at, { shape: 'ring', radiusPx: 3, colour });
    labels.push({ text, colour, kind: 'satellite', at, clearancePx: 4, prefersAbove: false });
  }

  const [site, satellite] = [sky.sites.get(subChord), sky.satellite(satelliteId)];
  const isUp = details.isPassUnderWay.value;
  if (site && satellite && isUp) drawPath(picture, lineBetween(site.position, satellite), SIGHT);
}

export function drawSelection(picture: Picture): void {
  const selected = picture.view.selection.value;
  if (selected?.kind === 'satellite') markSatellite(picture, selected.satelliteId);
  if (selected?.kind === 'subChord') markSite(picture, selected.subChord);
  if (selected?.kind === 'handoff') markHandoff(picture, selected);
  if (selected?.kind === 'pass') markPass(picture, selected);
}

export function drawHover({ lens, sky, sites, pen, player, labels }: Picture, on: Target): void {
  if (on.kind === 'satellite') {
    const { satelliteId } = on;
    const at = visibleSpotOf(lens, sky.satellite(satelliteId));
    if (!at) return;
    pen.mark(at, { shape: 'ring', radiusPx: 6, colour });

    const label = { satelliteId, text: player.run.nameOf(satelliteId), colour, at };
    labels.unshift({ ...label, kind: 'pointed', clearancePx: BRACKETS_PX + 2, prefersAbove: true });
    return;
  }

  const ring = sites.rings.get(on.subChord);
  if (!ring) return;
  const { centre: at, radiusPx } = ring;
  pen.mark(at, { shape: 'ring', radiusPx: radiusPx + 4, colour });

  // A site that has room is named already.
  if (sites.isCrowded) {
    const label = { text: on.subChord, colour, at, clearancePx: radiusPx + 5 };
    labels.unshift({ ...label, kind: 'pointed', prefersAbove: true });
  }
}
