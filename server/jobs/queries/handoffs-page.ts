import type { HandoffQuery } from '../../store/handoffs.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

type Question = HandoffQuery & { readonly runId: number };

export default defineQuery(import.meta.url, (question: Question, store) =>
  openRecording(store, question.runId).handoffs.page(question),
);
