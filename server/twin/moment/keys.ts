import { type CopyCode, copiesShelf, ONLY } from '../journal/format.ts';
import type { Copy, Past } from './past.ts';

export interface KeyPlace {
  readonly key: string;
  readonly home: string;
}

export interface ExistingKey extends KeyPlace {
  readonly value: string;
}

export interface KeyFilter {
  readonly subChord?: string | undefined;
  readonly prefix?: string | undefined;
  /** The last one already seen. */
  readonly after?: KeyPlace | undefined;
}

/** The keys whose newest copy on a node that is up is not a deletion, by name and then by home. */
export function keysAt(past: Past, timeMs: number, filter: KeyFilter): ExistingKey[] {
  const { subChord, prefix = '', after } = filter;
  const homes = subChord === undefined ? past.input.scenario.subChords : [{ name: subChord }];

  const keys: ExistingKey[] = [];
  for (const { name: home } of homes) {
    for (const [key, { value }] of newestCopies(past, home, prefix, timeMs)) {
      const isUnseen = !after || compareKeys({ key, home }, after) > 0;
      if (value !== null && isUnseen) keys.push({ key, home, value });
    }
  }
  return keys.sort(compareKeys);
}

function newestCopies(past: Past, home: string, prefix: string, timeMs: number): Map<string, Copy> {
  // A sub-chord has one shelf for all its nodes.
  const shelf = copiesShelf(past.codebook.ringNumber(home), ONLY);
  const newest = new Map<string, Copy>();

  for (const fields of past.archive.allFieldsAt(shelf, timeMs)) {
    for (const key of fields.names().filter((name) => name.startsWith(prefix))) {
      const [version, value = null] = fields.get<CopyCode>(key) ?? [-1];
      if (version > (newest.get(key)?.version ?? -1)) newest.set(key, { version, value });
    }
  }
  return newest;
}

function compareKeys(a: KeyPlace, b: KeyPlace): number {
  return compareText(a.key, b.key) || compareText(a.home, b.home);
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
