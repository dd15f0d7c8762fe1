import type { TimeSpan } from '../../common/time.ts';
import type { Handoff, RunEvent, SubChordSummary } from '../run-result.ts';
import { findGaps, lengthMsOf } from './gaps.ts';

export function summariseSubChord(
  name: string,
  all: { handoffs: readonly Handoff[]; events: readonly RunEvent[] },
  span: TimeSpan,
): SubChordSummary {
  const handoffs = all.handoffs.filter(({ subChord }) => subChord === name);
  const events = all.events.filter((event) => 'subChord' in event && event.subChord === name);
  const { gap: gaps, outage: outages } = findGaps({ span, subChords: [name], handoffs, events });

  return {
    name,
    coveredFraction: shareOutside(gaps, span),
    connectedFraction: shareOutside(outages, span),
    handoffs: handoffs.filter(({ kind }) => kind === 'handoff').length,
    outages: outages.length,
    merges: events.filter(({ kind }) => kind === 'merge').length,
  };
}

function shareOutside(gaps: readonly TimeSpan[], span: TimeSpan): number {
  const gapsMs = gaps.reduce((sum, gap) => sum + lengthMsOf(gap), 0);
  return (lengthMsOf(span) - gapsMs) / lengthMsOf(span);
}
