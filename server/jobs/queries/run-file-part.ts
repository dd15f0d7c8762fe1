import { type Bookmark, type RunFilePart, runFilePart } from '../../store/run-file/export-run.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

interface Question {
  readonly runId: number;
  readonly bookmark: Bookmark | null;
}

export default defineQuery(import.meta.url, ({ runId, bookmark }: Question, store): RunFilePart => {
  // Asked for every part, the end too, so a run that is deleted meanwhile never makes a whole file.
  openRecording(store, runId);
  return runFilePart(store.file, runId, bookmark);
});
