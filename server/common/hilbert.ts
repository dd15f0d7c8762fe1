/**
 * How far along a Hilbert curve a point of the unit square lies, from 0 to 4^order − 1. Points
 * outside it count as on its edge.
 */
export function hilbertIndex(x: number, y: number, order: number): number {
  const side = 2 ** order;
  const cellOf = (share: number): number =>
    Math.min(side - 1, Math.max(0, Math.floor(share * side)));
  let [column, row] = [cellOf(x), cellOf(y)];
  let index = 0;

  for (let half = side / 2; half >= 1; half /= 2) {
    const [isRight, isUp] = [column >= half, row >= half];
    const quarter = isRight ? (isUp ? 2 : 3) : Number(isUp);
    index += quarter * half * half;

    // In the first and the last quarter the curve is mirrored, about one diagonal or the other.
    [column, row] = [column % half, row % half];
    if (quarter === 0) [column, row] = [row, column];
    if (quarter === 3) [column, row] = [half - 1 - row, half - 1 - column];
  }
  return index;
}
