// How well a constellation covers sites, or the whole Earth on a grid.
import { InputError } from '../common/errors.ts';
import type { TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { Site } from '../orbit/frames.ts';
import type { MaskedSite } from './mask.ts';
import { type Coverage, Tally } from './tally.ts';
import { type SearchOptions, searchOf, searchWindows } from './windows.ts';

/** Satellites × sites in one search. More would leave room only for wastefully short windows. */
const MOST_PAIRS = 12e6;
const MOST_SITES = 4096;
const FINEST_GRID_DEG = 0.25;

export interface CoverageOptions extends SearchOptions {
  /** Gets each site's gaps in order of time, with the site's place in the list. */
  readonly onGap?: (site: number, gap: TimeSpan) => void;
}

/** One answer per site, in the sites' order. Memory does not grow with the span. */
export async function measureCoverage(
  sets: readonly ElementSet[],
  sites: readonly MaskedSite[],
  span: TimeSpan,
  { onGap, onProgress, threads }: CoverageOptions = {},
): Promise<Coverage[]> {
  if (!(Math.round(span.toMs) > Math.round(span.fromMs))) {
    throw new InputError('coverage needs a span that ends after it starts');
  }

  const groupSize = Math.min(MOST_SITES, Math.ceil(MOST_PAIRS / sets.length));
  const coverages: Coverage[] = [];

  for (let first = 0; first < sites.length; first += groupSize) {
    const group = sites.slice(first, first + groupSize);
    const search = searchOf(sets, group, span, 'edges');
    const tallies = group.map(
      (_, index) => new Tally(search.span, onGap && ((gap) => onGap(first + index, gap))),
    );
    const showProgress = (fraction: number): void =>
      onProgress?.((first + fraction * group.length) / sites.length);

    for await (const found of searchWindows(search, { threads, onProgress: showProgress })) {
      for (const [index, tally] of tallies.entries()) tally.add(found.sites[index], found.window);
    }
    coverages.push(...tallies.map((tally) => tally.finish()));
  }
  return coverages;
}

/**
 * The centres of square cells that tile the Earth, on the ellipsoid: rows from south to north, each
 * from west to east. For a map, give each a mask and pass them to `measureCoverage`.
 * @param place Where the size came from, for the error message.
 */
export function gridSites(cellDeg: number, place: string): Site[] {
  const rows = Math.round(180 / cellDeg);
  if (!(cellDeg >= FINEST_GRID_DEG && Math.abs(rows * cellDeg - 180) < 1e-9)) {
    const rule = `at least ${FINEST_GRID_DEG}° and divide 180°, as 1, 2.5, 5 and 10 do`;
    throw new InputError(`${place}: cells of ${cellDeg}° do not fit; their size must be ${rule}`);
  }

  const centresDeg = (count: number): number[] =>
    Array.from({ length: count }, (_, cell) => ((2 * cell + 1 - count) * 90) / rows);
  return centresDeg(rows).flatMap((latDeg) =>
    centresDeg(2 * rows).map((lonDeg) => ({ latDeg, lonDeg, heightM: 0 })),
  );
}
