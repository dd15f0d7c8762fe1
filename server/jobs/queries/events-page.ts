import type { EventQuery } from '../../store/events.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

type Question = EventQuery & { readonly runId: number };

export default defineQuery(import.meta.url, (question: Question, store) =>
  openRecording(store, question.runId).events.page(question),
);
