import { CaseThread } from './case-thread.ts';
import { batchesOf, type Executor } from './cases.ts';

/** On threads of this process. Each takes the next batch when it has ended its last. */
export function localExecutor(workers: number): Executor {
  return async (cases, onResult) => {
    const batches = batchesOf(cases, workers);
    const threads = batches.slice(0, workers).map(() => new CaseThread());

    const work = async (thread: CaseThread): Promise<void> => {
      for (let batch = batches.shift(); batch; batch = batches.shift()) {
        for (const each of batch) onResult(each.key, await thread.compute(each));
      }
    };
    try {
      await Promise.all(threads.map(work));
    } finally {
      await Promise.all(threads.map((thread) => thread.close()));
    }
  };
}
