// The worker threads that share a search with the thread that asked for it.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../common/package-path.ts';

/** Each thread takes some 60 MB. */
const MOST_THREADS = 4;

export const DEFAULT_THREADS = Math.min(availableParallelism(), MOST_THREADS);

const ready = new Set<Worker>();

/** For a caller that expects a large search, and has input to read while the workers load. */
export function warmUpWorkers(threads: number = DEFAULT_THREADS): void {
  while (ready.size < threads - 1) {
    const worker = startWorker();
    ready.add(worker);
    worker.unref();
    // Whatever went wrong shows again when the search starts a worker in its place.
    worker.once('error', () => ready.delete(worker));
  }
}

/** The caller must terminate it. */
export function takeWorker(): Worker {
  const [worker = startWorker()] = ready;
  ready.delete(worker);
  worker.ref();
  return worker;
}

function startWorker(): Worker {
  // Node cannot load TypeScript, so even the source under test starts the built module. Flags of the
  // parent's, such as --input-type, could stop it.
  return new Worker(packagePath('dist/server/coverage/search-worker.js'), { execArgv: [] });
}
