import { type Page, type PageRequest, type Placed, takePage } from '../../store/page.ts';
import type { Store } from '../../store/store.ts';
import type { StoredRecording } from '../../store/stored-recording.ts';
import { findGaps, type Gap, type GapKind, type Gaps } from '../../twin/summary/gaps.ts';
import { defineQuery } from '../query.ts';
import { historyOf, openRecording } from '../recorded-history.ts';

/** The span selects the gaps that overlap it. */
export interface GapQuestion extends PageRequest {
  readonly runId: number;
  readonly kind: GapKind;
  readonly subChord?: string | undefined;
}

/** They go when the store lets go of the recording. */
const known = new WeakMap<StoredRecording, Gaps>();

export default defineQuery(import.meta.url, pageOfGaps);

export function pageOfGaps(question: GapQuestion, store: Store): Page<Gap> {
  const recording = openRecording(store, question.runId);
  const gaps = known.get(recording) ?? findGaps(historyOf(recording));
  known.set(recording, gaps);
  return takePage(matching(gaps[question.kind], question), question.limit);
}

function* matching(gaps: readonly Gap[], question: GapQuestion): Generator<Placed<Gap>> {
  const { subChord, span, after } = question;
  const first = after ? after[1] + 1 : 0;

  for (let index = first; index < gaps.length && gaps[index].fromMs < span.toMs; index++) {
    const item = gaps[index];
    if (item.toMs <= span.fromMs || (subChord !== undefined && item.subChord !== subChord))
      continue;
    yield { item, position: [item.fromMs, index, 0] };
  }
}
