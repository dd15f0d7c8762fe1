// From a scenario's sources to its satellites.
import path from 'node:path';
import { InputError } from '../common/errors.ts';
import type { KeyPath } from '../common/schema-problem.ts';
import type { TimeSpan } from '../common/time.ts';
import { type Catalogue, type ElementFile, readCatalogue } from '../orbit/catalogue.ts';
import { ageWarning } from '../orbit/element-age.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { selectSatellites } from '../orbit/select.ts';
import type { Source } from '../orbit/source-schema.ts';
import { walkerShell } from '../orbit/walker.ts';
import type { Scenario } from './scenario.ts';

/** Far above any catalogue number in use, and still nine digits. */
const FIRST_GENERATED_ID = 900_000_001;
const MOST_SKIPPED_RECORDS_LISTED = 20;

export interface PlacedSource {
  readonly source: Source;
  /** Where it stands in the scenario. */
  readonly key: KeyPath;
}

/** A source whose element files, if it has any, have been found or downloaded. */
export interface LocatedSource extends PlacedSource {
  readonly files: readonly ElementFile[];
}

export interface Constellation {
  readonly elementSets: ElementSet[];
  readonly warnings: string[];
}

export function sourcesOf({ constellation }: Scenario): PlacedSource[] {
  if (constellation === 'none') return [];
  if (!Array.isArray(constellation)) return [{ source: constellation, key: ['constellation'] }];
  return constellation.map((source, index) => ({ source, key: ['constellation', index] }));
}

export function assembleConstellation(
  sources: readonly LocatedSource[],
  span: TimeSpan,
  placeOf: (key: KeyPath) => string,
): Constellation {
  const startMs = span.fromMs;
  const generated = new Set<ElementSet>();
  const byId = new Map<number, ElementSet>();
  const warnings: string[] = [];
  const ageMs = (set: ElementSet): number => Math.abs(set.epochMs - startMs);
  let nextGeneratedId = FIRST_GENERATED_ID;

  for (const { source, key, files } of sources) {
    let sets: ElementSet[];
    if (source.walker) {
      sets = walkerShell(source.walker, startMs, nextGeneratedId);
      nextGeneratedId += sets.length;
      for (const set of sets) generated.add(set);
    } else {
      const { acceptBadChecksums } = source;
      const warn = (message: string): void => void warnings.push(withoutFolders(message, files));
      const options = { nearMs: startMs, acceptBadChecksums, warn };
      const place = placeOf([...key, source.celestrak ? 'celestrak' : 'elements']);
      const catalogue = blaming(place, () => readCatalogue(files, options));
      warnings.push(...describeSkipped(catalogue.skipped));
      sets = catalogue.elementSets;
    }

    const place = placeOf([...key, 'select']);
    for (const set of blaming(place, () => selectSatellites(sets, source.select, startMs))) {
      const rival = byId.get(set.id);
      if (rival && generated.has(rival) !== generated.has(set)) {
        throw new InputError(
          `${placeOf(key)}: a generated satellite and a listed one are both ${set.id}`,
        );
      }
      if (!rival || ageMs(set) < ageMs(rival)) byId.set(set.id, set);
    }
  }

  const elementSets = [...byId.values()].sort((a, b) => a.id - b.id);
  // A generated shell is a design, and cannot go out of date.
  const aged = ageWarning(
    elementSets.filter((set) => !generated.has(set)),
    span,
  );
  return { elementSets, warnings: aged ? [...warnings, aged] : warnings };
}

/** Adds the place in the scenario to an error that it caused. */
export function blame(place: string, error: unknown): never {
  throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
}

export function blaming<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    return blame(place, error);
  }
}

function describeSkipped(skipped: Catalogue['skipped']): string[] {
  const warnings = skipped.slice(0, MOST_SKIPPED_RECORDS_LISTED).map(({ file, line, reason }) => {
    return `${path.basename(file)}, line ${line}: record skipped: ${reason}`;
  });

  const unlisted = skipped.length - warnings.length;
  if (unlisted > 0) warnings.push(`${unlisted} more records were skipped`);
  return warnings;
}

function withoutFolders(message: string, files: readonly ElementFile[]): string {
  const paths = files.filter((file) => typeof file === 'string');
  return paths.reduce((text, file) => text.replaceAll(file, path.basename(file)), message);
}
