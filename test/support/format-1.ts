// The recordings of format 1. Tests get copies, since opening a database may migrate it.
import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../server/common/package-path.ts';
import { Store } from '../../server/store/store.ts';
import { scratchFile } from './scratch.ts';

export const RUN_FILE = readFileSync(packagePath('test/fixtures/format-1.skychord'));
export const DATABASE = readFileSync(packagePath('test/fixtures/format-1.sqlite'));
export const START_MS = Date.parse('2022-06-17T00:00:00Z');
export const END_MS = START_MS + 1_200_000;

/** Its run 1 is the recording. */
export function openFormat1() {
  const store = new Store(scratchFile('format-1.db', DATABASE), { create: false });
  onTestFinished(() => store.close());
  return store;
}
