import type { TimeSpan } from '../../common/time.ts';
import type { Handoff, RunEvent, SubChordSummary } from '../run-result.ts';

/** One of a sub-chord's three kinds of way to the sky opens or closes. */
interface Change {
  readonly timeMs: number;
  readonly way: 'own' | 'merged' | 'relayed';
  readonly isOpen: boolean;
}

export function summariseSubChord(
  name: string,
  all: { handoffs: readonly Handoff[]; events: readonly RunEvent[] },
  span: TimeSpan,
): SubChordSummary {
  const handoffs = all.handoffs.filter(({ subChord }) => subChord === name);
  const events = all.events.filter((event) => 'subChord' in event && event.subChord === name);
  const own = handoffs.map(
    ({ timeMs, to }): Change => ({ timeMs, way: 'own', isOpen: to !== null }),
  );
  const changes = [...own, ...events.flatMap(changeOf)].sort((a, b) => a.timeMs - b.timeMs);
  const outages = gapsOf(changes, span);

  return {
    name,
    coveredFraction: shareOutside(gapsOf(own, span), span),
    connectedFraction: shareOutside(outages, span),
    handoffs: handoffs.filter(({ kind }) => kind === 'handoff').length,
    outages: outages.length,
    merges: events.filter(({ kind }) => kind === 'merge').length,
  };
}

function changeOf(event: RunEvent): Change[] {
  const { timeMs, kind } = event;
  if (kind === 'relay') return [{ timeMs, way: 'relayed', isOpen: event.host !== null }];
  if (kind !== 'merge' && kind !== 'split') return [];
  return [{ timeMs, way: 'merged', isOpen: kind === 'merge' }];
}

/** The stretches in which no way is open. */
function gapsOf(changes: readonly Change[], span: TimeSpan): TimeSpan[] {
  const open = new Set<Change['way']>();
  const gaps: TimeSpan[] = [];
  let fromMs = span.fromMs;

  for (const { timeMs, way, isOpen } of changes) {
    if (open.size === 0) gaps.push({ fromMs, toMs: timeMs });
    if (isOpen) open.add(way);
    else open.delete(way);
    fromMs = timeMs;
  }
  if (open.size === 0) gaps.push({ fromMs, toMs: span.toMs });
  return gaps.filter((gap) => gap.toMs > gap.fromMs);
}

function shareOutside(gaps: readonly TimeSpan[], span: TimeSpan): number {
  const lengthMs = ({ fromMs, toMs }: TimeSpan): number => toMs - fromMs;
  const gapsMs = gaps.reduce((sum, gap) => sum + lengthMs(gap), 0);
  return (lengthMs(span) - gapsMs) / lengthMs(span);
}
