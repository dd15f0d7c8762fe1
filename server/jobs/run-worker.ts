// The entry point of a worker thread. It writes the result itself, so that millions of passes never
// cross to the thread that answers requests.
import { constants, getPriority, setPriority } from 'node:os';
import { InputError } from '../common/errors.ts';
import { Store } from '../store/store.ts';
import { computeRun } from './compute-run.ts';
import { transferable } from './failure.ts';

const NICENESS = 10;

// Requests and viewers come first. Only on Linux is a priority the thread's own, and not the process's.
if (process.platform === 'linux') {
  setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
}

export interface RunTask {
  readonly databaseFile: string;
  readonly runId: number;
}

/** An error loses its class between threads, so an InputError comes back as its message. */
export type Refusal = string | null;

export default async function work({ databaseFile, runId }: RunTask): Promise<Refusal> {
  const store = new Store(databaseFile, { create: false });
  try {
    await computeRun(store, runId);
    return null;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw transferable(error);
  } finally {
    store.close();
  }
}
