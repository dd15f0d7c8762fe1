import { SECOND_MS } from '../common/time.ts';
import { Snapshot } from './line-of-sight.ts';
import { type Links, PERIOD_MS, periodStartMs } from './link-draft.ts';
import type { Positions } from './positions.ts';

type Ends = readonly [number, number];

export interface OpenLinks {
  readonly pairs: Ends[];
  /** When one of them next closes, or another opens. */
  readonly untilMs: number;
}

export interface Geometry {
  readonly positions: Positions;
  readonly rangeKm: number;
}

/**
 * Those of a period's links that geometry allows at a whole millisecond, by satellite index.
 * @param satellite Null for those of all satellites.
 */
export function openLinks(
  { ends, meanLengthsKm, middleTemeKm }: Links,
  { positions, rangeKm }: Geometry,
  timeMs: number,
  satellite: number | null,
): OpenLinks {
  const lasting: Ends[] = [];
  const fleeting: Ends[] = [];
  for (const [link, meanLengthKm] of meanLengthsKm.entries()) {
    const pair: Ends = [ends[2 * link], ends[2 * link + 1]];
    if (satellite !== null && !pair.includes(satellite)) continue;
    (meanLengthKm < Infinity ? lasting : fleeting).push(pair);
  }

  const endMs = periodStartMs(timeMs) + PERIOD_MS;
  if (fleeting.length === 0) return { pairs: lasting, untilMs: endMs };

  const snapshot = new Snapshot(middleTemeKm.length / 3);
  const openAt = (atMs: number): boolean[] => {
    positions.snapshotAt(atMs, snapshot);
    return fleeting.map(([a, b]) => snapshot.canLink(a, b, rangeKm));
  };
  const open = openAt(timeMs);
  const differsAt = (atMs: number): boolean =>
    openAt(atMs).some((isOpen, index) => isOpen !== open[index]);

  return {
    pairs: [...lasting, ...fleeting.filter((_, index) => open[index])],
    untilMs: firstMs(differsAt, timeMs, endMs),
  };
}

/** The first time between the two at which something holds, or else the end. Looks each second. */
function firstMs(holdsAt: (timeMs: number) => boolean, fromMs: number, endMs: number): number {
  let beforeMs = fromMs;
  let afterMs = Math.min(fromMs + SECOND_MS, endMs);
  while (!holdsAt(afterMs)) {
    if (afterMs === endMs) return endMs;
    beforeMs = afterMs;
    afterMs = Math.min(afterMs + SECOND_MS, endMs);
  }

  while (afterMs - beforeMs > 1) {
    const middleMs = Math.floor((beforeMs + afterMs) / 2);
    if (holdsAt(middleMs)) afterMs = middleMs;
    else beforeMs = middleMs;
  }
  return afterMs;
}
