import { defineQuery } from '../query.ts';

/** In a worker, since any write may have to wait for a large run to be recorded. */
export default defineQuery(import.meta.url, (runId: number, store) => store.deleted.add(runId));
