// Grouping along one axis. It knows nothing of satellites.
import { wrapDeg } from './angles.ts';

export function median(values: readonly number[]): number {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];
}

export interface Band<Item> {
  readonly items: Item[];
  /** How many of them lie in its crowded core. */
  readonly coreSize: number;
}

/**
 * Takes the most crowded core and all within `reach` of its middle, then the next, until nothing is
 * left. Cutting at gaps instead would let a few stragglers bridge two crowds.
 */
export function bandsOf<Item>(
  items: readonly Item[],
  measure: (item: Item) => number,
  { coreWidth, reach }: { coreWidth: number; reach: number },
): Band<Item>[] {
  const bands: Band<Item>[] = [];
  let left = items.toSorted((first, second) => measure(first) - measure(second));

  while (left.length > 0) {
    const core = mostCrowded(left.map(measure), coreWidth);
    const middle = median(core);
    const isInside = (item: Item): boolean => Math.abs(measure(item) - middle) <= reach;

    bands.push({ items: left.filter(isInside), coreSize: core.length });
    left = left.filter((item) => !isInside(item));
  }
  return bands;
}

function mostCrowded(sorted: readonly number[], width: number): number[] {
  let best = { start: 0, end: 1 };
  let start = 0;
  for (let end = 1; end <= sorted.length; end++) {
    while (sorted[end - 1] - sorted[start] > width) start++;
    if (end - start > best.end - best.start) best = { start, end };
  }
  return sorted.slice(best.start, best.end);
}

/** Angles counted on from the widest gap between them, so that no crowd is cut in two at 0°. */
export function unwrapped<Item>(
  items: readonly Item[],
  angleDeg: (item: Item) => number,
): (item: Item) => number {
  const sortedDeg = items.map(angleDeg).sort((first, second) => first - second);
  let originDeg = sortedDeg[0];
  let widestDeg = 360 - (sortedDeg[sortedDeg.length - 1] - originDeg);

  for (let index = 1; index < sortedDeg.length; index++) {
    const gapDeg = sortedDeg[index] - sortedDeg[index - 1];
    if (gapDeg > widestDeg) [originDeg, widestDeg] = [sortedDeg[index], gapDeg];
  }
  return (item: Item): number => originDeg + wrapDeg(angleDeg(item) - originDeg);
}
