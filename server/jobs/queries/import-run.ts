import { importRun } from '../../store/run-file/import-run.ts';
import { defineQuery } from '../query.ts';

/** Answers the id of the new run. */
export default defineQuery(
  import.meta.url,
  (content: Uint8Array, store) => importRun(store.file, content, 'the body'),
  { isSlow: true },
);
