import path from 'node:path';
import { decodeText } from '../common/encoding.ts';
import { InputError } from '../common/errors.ts';
import { readTextFile, sourceNameOf, tidyText } from '../common/text.ts';
import { type Warn, warnOnConsole } from '../common/warn.ts';
import type { ElementSet } from './element-set.ts';
import type { SkippedRecord } from './formats/element-record.ts';
import { describeNoRecords } from './formats/no-records.ts';
import { readRecords } from './formats/read-records.ts';

/** A path, or a file that is not on disk. */
export type ElementFile = string | { readonly name: string; readonly bytes: Buffer };

export interface Catalogue {
  /** One per satellite, in the order in which the files first name them. */
  readonly elementSets: ElementSet[];
  readonly skipped: (SkippedRecord & { readonly file: string })[];
}

export interface CatalogueOptions {
  /** Of several sets for a satellite, keep the nearest to this time; else the newest. */
  readonly nearMs?: number;
  readonly acceptBadChecksums?: boolean;
  readonly warn?: Warn;
}

/** Reads files of any element format. `-` is standard input. */
export function readCatalogue(
  files: string | readonly ElementFile[],
  options: CatalogueOptions = {},
): Catalogue {
  const parts = [...new Set([files].flat())].map((file) => everyRecordIn(file, options));
  const sets = parts.flatMap((part) => part.elementSets);
  return {
    elementSets: onePerSatellite(sets, options.nearMs),
    skipped: parts.flatMap((part) => part.skipped),
  };
}

/** @param source What to call the text in messages. */
export function parseCatalogue(
  text: string,
  source: string,
  options: CatalogueOptions = {},
): Catalogue {
  const { elementSets, skipped } = everyRecordOf(tidyText(text), source, options);
  return { elementSets: onePerSatellite(elementSets, options.nearMs), skipped };
}

/** Without its folder. */
export function fileNameOf(file: ElementFile): string {
  return typeof file === 'string' ? path.basename(file) : file.name;
}

function everyRecordIn(file: ElementFile, options: CatalogueOptions): Catalogue {
  const { warn = warnOnConsole } = options;
  if (typeof file === 'string') {
    return everyRecordOf(readTextFile(file, warn), sourceNameOf(file), options);
  }
  return everyRecordOf(tidyText(decodeText(file.bytes, file.name, warn)), file.name, options);
}

function everyRecordOf(text: string, source: string, options: CatalogueOptions): Catalogue {
  const { acceptBadChecksums = false, warn = warnOnConsole } = options;
  const records = readRecords(text, { source, acceptBadChecksums, warn });
  const elementSets = records.filter((record) => 'id' in record);
  const skipped = records.filter((record) => 'reason' in record);

  if (elementSets.length === 0) {
    throw new InputError(`${source}: ${describeNoRecords(text, skipped)}`);
  }
  return { elementSets, skipped: skipped.map((record) => ({ file: source, ...record })) };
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
