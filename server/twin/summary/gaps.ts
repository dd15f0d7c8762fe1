// A gap is a stretch in which a sub-chord has no satellite of its own. An outage is a part of one
// in which it is neither merged nor relayed, and so has no way to the sky at all.
import type { TimeSpan } from '../../common/time.ts';
import type { HandoffReason } from '../handoff/reasons.ts';
import type { Handoff, RunEvent } from '../run-result.ts';

export const GAP_KINDS = ['gap', 'outage'] as const;
export type GapKind = (typeof GAP_KINDS)[number];

export interface Gap extends TimeSpan {
  readonly subChord: string;
  /** Of the loss with which it begins. Null if it begins with the run, a split or a relay's end. */
  readonly reason: HandoffReason | null;
  /** How much of it is an outage. */
  readonly outageMs: number;
}

/** Each list is in order of start, then of sub-chord. */
export type Gaps = Readonly<Record<GapKind, readonly Gap[]>>;

export interface History {
  readonly span: TimeSpan;
  readonly subChords: readonly string[];
  readonly handoffs: readonly Handoff[];
  readonly events: readonly RunEvent[];
}

/** One of a sub-chord's ways to the sky opens or closes. */
interface Change {
  readonly timeMs: number;
  readonly way: 'own' | 'merged' | 'relayed';
  readonly isOpen: boolean;
  readonly reason: HandoffReason | null;
}

export function findGaps(history: History): Gaps {
  const { span } = history;
  const found = [...changesBySubChord(history)].map(([subChord, changes]) => {
    const own = changes.filter(({ way }) => way === 'own');
    const outages = closedStretches(subChord, changes, span);
    return { gaps: withOutages(closedStretches(subChord, own, span), outages), outages };
  });

  const inOrder = (gaps: Gap[]): Gap[] => gaps.sort((a, b) => a.fromMs - b.fromMs);
  return {
    gap: inOrder(found.flatMap(({ gaps }) => gaps)),
    outage: inOrder(found.flatMap(({ outages }) => outages)),
  };
}

export function lengthMsOf({ fromMs, toMs }: TimeSpan): number {
  return toMs - fromMs;
}

function changesBySubChord({ subChords, handoffs, events }: History): Map<string, Change[]> {
  const changes = new Map(subChords.map((name): [string, Change[]] => [name, []]));
  for (const { subChord, timeMs, to, reason } of handoffs) {
    changes.get(subChord)?.push({ timeMs, way: 'own', isOpen: to !== null, reason });
  }

  for (const event of events) {
    if (!('host' in event)) continue;
    const { subChord, timeMs, kind, host } = event;
    const way = kind === 'relay' ? 'relayed' : 'merged';
    const isOpen = host !== null && kind !== 'split';
    changes.get(subChord)?.push({ timeMs, way, isOpen, reason: null });
  }

  for (const list of changes.values()) list.sort((a, b) => a.timeMs - b.timeMs);
  return changes;
}

/** Those in which no way is open. */
function closedStretches(subChord: string, changes: readonly Change[], span: TimeSpan): Gap[] {
  const stretches: Gap[] = [];
  const open = new Set<Change['way']>();
  let last: Change | undefined;

  const reach = (toMs: number): void => {
    const { timeMs: fromMs = span.fromMs, reason = null } = last ?? {};
    if (open.size > 0 || toMs <= fromMs) return;
    stretches.push({ subChord, fromMs, toMs, reason, outageMs: toMs - fromMs });
  };

  for (const change of changes) {
    // A change that closes what is closed already must not cut a stretch in two.
    if (open.has(change.way) === change.isOpen) continue;
    reach(change.timeMs);
    if (change.isOpen) open.add(change.way);
    else open.delete(change.way);
    last = change;
  }
  reach(span.toMs);
  return stretches;
}

/** Both lists are one sub-chord's, in order, and every outage lies within a gap. */
function withOutages(gaps: readonly Gap[], outages: readonly Gap[]): Gap[] {
  let next = 0;
  return gaps.map((gap) => {
    let outageMs = 0;
    for (; next < outages.length && outages[next].fromMs < gap.toMs; next++) {
      outageMs += outages[next].outageMs;
    }
    return { ...gap, outageMs };
  });
}
