import type { OrbitsView, PathView } from '../../server/api/routes/sky/paths.ts';
import { EARTH_TURN_RAD_PER_MS } from '../../server/common/earth.ts';
import { PALETTE } from '../palette.ts';
import { drawPath, type Line, type Picture } from './picture.ts';
import type { Vector } from './vector.ts';

const PLANE: Line = { sign: 'orbit', colour: PALETTE.satellite, widthPx: 1, alpha: 0.13 };
const FOCUSED: Line = { ...PLANE, widthPx: 1.25, alpha: 0.55 };

/** An orbit stands still while the Earth turns under it. */
function turnedBack({ ecefKm }: PathView, elapsedMs: number): Vector[] {
  const turnRad = EARTH_TURN_RAD_PER_MS * elapsedMs;
  const [cos, sin] = [Math.cos(turnRad), Math.sin(turnRad)];
  return ecefKm.map(([x, y, z]) => ({ x: x * cos + y * sin, y: y * cos - x * sin, z }));
}

function drawAll(picture: Picture, answer: OrbitsView | null, line: Line): void {
  if (!answer) return;
  const elapsedMs = picture.player.timeMs.value - Date.parse(answer.time);
  for (const orbit of answer.orbits) drawPath(picture, turnedBack(orbit, elapsedMs), line);
}

export function drawOrbits(picture: Picture): void {
  const { details, view } = picture;
  drawAll(picture, details.planes.answer.value, PLANE);
  // A pass has its track, which would cross the orbit at a slight and puzzling angle.
  if (view.selection.value?.kind !== 'pass') drawAll(picture, details.orbit.answer.value, FOCUSED);
}
