import type { LookupQuery } from '../../store/lookups.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

type Question = LookupQuery & { readonly runId: number };

export default defineQuery(import.meta.url, (question: Question, store) =>
  openRecording(store, question.runId).lookups.page(question),
);
