import { CaseThread } from './case-thread.ts';
import { batchesOf, type Case, type Executor } from './cases.ts';

/** On threads of this process. Each has a batch at a time, and in the end they help one another. */
export function localExecutor(workers: number): Executor {
  return async (cases, onResult) => {
    // Values are mostly listed in rising order, and the costly cases should not come last.
    const waiting = batchesOf(cases.toReversed(), workers);
    const begun = waiting.splice(0, workers);
    const threads = begun.map(() => new CaseThread());

    const nextCaseOf = (own: number): Case | undefined => {
      if (begun[own].length === 0) begun[own] = waiting.shift() ?? [];
      const longest = begun.reduce((most, batch) => (batch.length > most.length ? batch : most));
      return begun[own].shift() ?? longest.shift();
    };
    const work = async (thread: CaseThread, own: number): Promise<void> => {
      for (let next = nextCaseOf(own); next; next = nextCaseOf(own)) {
        onResult(next.key, await thread.compute(next));
      }
    };
    try {
      await Promise.all(threads.map(work));
    } finally {
      await Promise.all(threads.map((thread) => thread.close()));
    }
  };
}
