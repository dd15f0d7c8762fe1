import type { TimeSpan } from '../../common/time.ts';
import { everyItem } from '../../store/every-item.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

interface Question {
  readonly runId: number;
  readonly span: TimeSpan;
}

/** The ids of those that serve any sub-chord in a span, in rising order. */
export default defineQuery(import.meta.url, ({ runId, span }: Question, store): number[] => {
  const recording = openRecording(store, runId);
  const ids = new Set(recording.servingAt(span.fromMs));
  for (const { to } of everyItem((paging) => recording.handoffs.page({ span, ...paging }))) {
    ids.add(to);
  }
  return [...ids].filter((id) => id !== null).sort((a, b) => a - b);
});
