import type { Page, PageRequest } from '../../store/page.ts';
import type { PassFilter, SubChordPass } from '../../store/passes.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

type PassQuestion = PassFilter & PageRequest & { readonly runId: number };

export default defineQuery(
  import.meta.url,
  (question: PassQuestion, store): Page<SubChordPass> =>
    openRecording(store, question.runId).passes.page(question),
);
