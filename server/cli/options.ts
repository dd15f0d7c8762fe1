// The options that the commands on recordings share.
import { InvalidArgumentError, Option } from 'commander';
import { defaultDatabase } from '../common/default-database.ts';
import type { OpenOptions } from '../store/database.ts';
import type { Store } from '../store/store.ts';

export function databaseOption(): Option {
  return new Option('--db <file>', 'the database of runs')
    .env('SKYCHORD_DB')
    .argParser(notEmpty)
    .default(defaultDatabase());
}

export async function withStore<Result>(
  file: string,
  options: OpenOptions,
  work: (store: Store) => Result | Promise<Result>,
): Promise<Result> {
  const { Store } = await import('../store/store.ts');
  const store = new Store(file, options);
  try {
    return await work(store);
  } finally {
    store.close();
  }
}

/** An unset shell variable leaves an empty value, which must not pass for a choice. */
export function notEmpty(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It must not be empty.');
  return text;
}

export function wholeNumberUpTo(most: number, expected: string): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}
