import { recordedElementsOf } from '../planning/recorded-elements.ts';
import { defineQuery } from '../query.ts';

export default defineQuery(import.meta.url, (runId: number, store) =>
  recordedElementsOf(runId, store.input(runId)),
);
