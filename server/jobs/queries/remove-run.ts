import { defineQuery } from '../query.ts';

/** A large run has millions of rows. */
export default defineQuery(import.meta.url, (runId: number, store) => store.delete(runId));
