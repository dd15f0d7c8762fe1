import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';

const MOST_THREADS = 64;
/** Each holds a whole run in memory. */
const MOST_DEFAULT_WORKERS = 4;

export function parseThreadCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_THREADS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_THREADS}.`);
}

export function workersOption(): Option {
  return new Option('--workers <count>', 'how many threads compute')
    .argParser(parseThreadCount)
    .default(Math.min(availableParallelism(), MOST_DEFAULT_WORKERS), 'one for each core, up to 4');
}
