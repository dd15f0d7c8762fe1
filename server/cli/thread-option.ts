// How many threads a command's search for passes uses.

import { statSync } from 'node:fs';
import { Option } from 'commander';
import { warmUpWorkers } from '../coverage/threads.ts';
import { parseThreadCount } from './workers-option.ts';

/** Some 2,000 satellites as TLEs. */
const LARGE_CATALOGUE_BYTES = 300_000;

export function threadsOption(): Option {
  const meaning = 'how many to use (default: up to 4, as the work and the cores allow)';
  return new Option('--threads <count>', meaning).argParser(parseThreadCount);
}

/** Lets workers load while large files are read. */
export function warmUpFor(files: readonly string[], threads: number | undefined): void {
  const bytes = files.reduce((sum, file) => sum + bytesOf(file), 0);
  if (bytes > LARGE_CATALOGUE_BYTES) warmUpWorkers(threads);
}

function bytesOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    // The reader will say what is wrong with it.
    return 0;
  }
}
