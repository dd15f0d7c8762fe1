// How the inspectors write their numbers.
import { clockBeside } from '../../state/time-text.ts';
import { turnOfChordId } from '../ring/geometry.ts';

export function kilometresOf(lengthKm: number): string {
  return `${Math.round(lengthKm).toLocaleString('en')} km`;
}

export function placeOf({ latDeg, lonDeg }: { latDeg: number; lonDeg: number }): string {
  const eastDeg = lonDeg > 180 ? lonDeg - 360 : lonDeg;
  const latitude = `${Math.abs(latDeg).toFixed(2)}° ${latDeg < 0 ? 'S' : 'N'}`;
  return `${latitude}, ${Math.abs(eastDeg).toFixed(2)}° ${eastDeg < 0 ? 'W' : 'E'}`;
}

export function ageOf(ageDays: number): string {
  const days = Math.abs(ageDays);
  const length = days < 2 ? `${(24 * days).toFixed(1)} h` : `${days.toFixed(1)} days`;
  return ageDays < 0 ? `${length} before the epoch` : length;
}

/** With its date, unless that is the same as at `shownMs`. */
export function momentOf(time: string, shownMs: number): string {
  return `${clockBeside(Date.parse(time), shownMs)} UTC`;
}

/** How far clockwise round the ring the second Chord ID lies from the first. */
export function distanceOf(fromId: string, toId: string): string {
  const percent = 100 * ((turnOfChordId(toId) - turnOfChordId(fromId) + 1) % 1);
  if (percent < 0.001) return '< 0.001 %';
  return `${percent >= 10 ? percent.toFixed(1) : percent.toPrecision(2)} %`;
}
