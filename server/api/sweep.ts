import { setTimeout } from 'node:timers/promises';
import sweep from '../jobs/queries/sweep.ts';
import type { Services } from './route.ts';

/** SQLite has no queue for its write lock: those who wait try again, at first this often or more. */
const PAUSE_MS = 25;

/** Removes what is left of deleted runs. If that fails, the next call takes it up. */
export async function sweepDeletedRuns({ store, queries, log }: Services): Promise<void> {
  try {
    while (store.deleted.needSweeping()) {
      await queries.ask(sweep, null);
      await setTimeout(PAUSE_MS);
    }
  } catch (error) {
    log.warn({ err: error }, 'the rest of a deleted run will be removed later');
  }
}
