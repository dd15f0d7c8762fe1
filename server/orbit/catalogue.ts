import { InputError } from '../common/errors.ts';
import { readTextFile } from '../common/text.ts';
import type { SkippedRecord } from './element-record.ts';
import type { ElementSet } from './element-set.ts';
import { readTleRecords } from './tle.ts';

export interface Catalogue {
  /** One per satellite, in the order in which the file first names them. */
  readonly elementSets: ElementSet[];
  readonly skipped: SkippedRecord[];
}

/** @param nearMs Of several sets for a satellite, keep the nearest to this time; else the newest. */
export function readCatalogue(file: string, nearMs?: number): Catalogue {
  const text = readTextFile(file);
  const records = readTleRecords(text);
  const sets = records.filter((record) => 'id' in record);
  const skipped = records.filter((record) => 'reason' in record);

  if (sets.length === 0) throw new InputError(`${file}: ${describeNoRecords(text, skipped)}`);
  return { elementSets: onePerSatellite(sets, nearMs), skipped };
}

function describeNoRecords(text: string, skipped: readonly SkippedRecord[]): string {
  const [first] = skipped;
  if (first) return `no usable element set; line ${first.line}: ${first.reason}`;
  if (text.trim() === '') return 'the file is empty';
  return 'no element sets found; expected TLEs, whose two lines begin with "1 " and "2 "';
}

function onePerSatellite(sets: readonly ElementSet[], nearMs?: number): ElementSet[] {
  const distanceMs = (set: ElementSet): number =>
    nearMs === undefined ? 0 : Math.abs(set.epochMs - nearMs);

  const best = new Map<number, ElementSet>();
  for (const set of sets) {
    const rival = best.get(set.id) ?? set;
    const advantageMs = distanceMs(rival) - distanceMs(set) || set.epochMs - rival.epochMs;
    if (advantageMs >= 0) best.set(set.id, set);
  }
  return [...best.values()];
}
