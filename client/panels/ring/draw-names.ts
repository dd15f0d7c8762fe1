import { PALETTE, WAY_COLOURS } from '../../palette.ts';
import type { DrawnSubChord } from './draw-sub-chords.ts';
import { CENTRE, turnOfPoint } from './geometry.ts';
import { LabelPlaces } from './label-places.ts';
import type { Pen } from './pen.ts';
import type { Scene } from './scene.ts';

const WIDEST_NAME_PX = 84;
const WIDEST_SATELLITE_NAME_PX = 104;
const SATELLITE_MARK_PX = 6;
const MAIN_CHORD_CLEARANCE_PX = 4;

/** A name for which there is no room is left out. Hovering shows it. */
export function nameSubChords(pen: Pen, scene: Scene, named: readonly DrawnSubChord[]): void {
  const mainChord = { ...CENTRE, radiusPx: scene.mainChord.radiusPx + MAIN_CHORD_CLEARANCE_PX };
  const places = new LabelPlaces(scene.frame, [mainChord, ...named.map(({ circle }) => circle)]);

  for (const { way, circle } of named) {
    const text = pen.shorten(way.subChord, WIDEST_NAME_PX);
    const box = places.take(circle, pen.sizeOf(text));
    if (box) pen.text(text, box, PALETTE[WAY_COLOURS[way.way]]);
  }
}

/** Inside the main chord, where no sub-chord stands. */
export function nameSatellite(pen: Pen, scene: Scene, satelliteId: number, name: string): void {
  const point = scene.pointOf(satelliteId);
  if (!point) return;

  const text = pen.shorten(name, WIDEST_SATELLITE_NAME_PX);
  const mark = { ...point, radiusPx: SATELLITE_MARK_PX };
  const inwards = turnOfPoint(CENTRE, point);
  const box = new LabelPlaces(scene.frame, []).boxBeside(mark, pen.sizeOf(text), inwards);
  pen.text(text, box, PALETTE.satellite);
}

export function nameMainChord(pen: Pen, members: string): void {
  pen.text('Main chord', { x: 0, y: -7 }, PALETTE.ring);
  pen.text(members, { x: 0, y: 8 }, PALETTE.ink, 0.6);
}
