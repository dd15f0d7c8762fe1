export const RAD_PER_DEG = Math.PI / 180;

/** The same direction in [0, 360). */
export function wrapDeg(angleDeg: number): number {
  return ((angleDeg % 360) + 360) % 360;
}

/** How far apart two directions are, from 0 to 180. */
export function separationDeg(firstDeg: number, secondDeg: number): number {
  return Math.abs(wrapDeg(firstDeg - secondDeg + 180) - 180);
}
