// From a checked scenario to the input of a run. The wall clock and the disk end here.
import { InputError } from '../common/errors.ts';
import { quote } from '../common/schema-problem.ts';
import { formatTime, SECOND_MS } from '../common/time.ts';
import { type ElementFile, fileNameOf } from '../orbit/catalogue.ts';
import type { Source } from '../orbit/source-schema.ts';
import { bundledNames, findBundled } from './bundled.ts';
import { assembleConstellation, type LocatedSource, sourcesOf } from './constellation.ts';
import { checkFaultTargets } from './faults/targets.ts';
import type { RunInput } from './run-result.ts';
import { type Scenario, spanOf, startsNow } from './scenario.ts';
import { type ParsedScenario, parseScenario } from './scenario-text.ts';
import { ringSizeWarnings } from './schema/ring-sizes.ts';
import { checkWorkload } from './schema/workload.ts';

const MOST_SHELVED_MIB = 128;

/** It holds no path, so that a recording tells nothing of the machine that made it. */
export interface LoadedRun {
  readonly input: RunInput;
  /** What was wrong with the input but did not stop the run. */
  readonly warnings: readonly string[];
  /** Where a what-if departs from the run that it was made from. */
  readonly branch?: { readonly parentId: number; readonly timeMs: number };
}

export interface NamedCatalogue {
  readonly file: ElementFile;
  readonly acceptBadChecksums: boolean;
}

/** The catalogues that a scenario may name instead of files. */
export interface Shelf {
  find(name: string): NamedCatalogue | null;
  names(): string[];
}

export const BUNDLED_SHELF: Shelf = {
  find(name): NamedCatalogue | null {
    const file = findBundled('tle', name);
    return file === null ? null : { file, acceptBadChecksums: false };
  },
  names: () => bundledNames('tle'),
};

/** With its start in UTC, and `now` replaced by the present second. */
export function withStartFixed(scenario: Scenario): Scenario {
  const startMs = startsNow(scenario.start) ? presentSecondMs() : spanOf(scenario).fromMs;
  return { ...scenario, start: formatTime(startMs) };
}

export function loadRun(parsed: ParsedScenario, sources: readonly LocatedSource[]): LoadedRun {
  const { constellation } = parsed.scenario;
  const kept = sources.map(withoutPaths);
  const scenario: Scenario = {
    ...withStartFixed(parsed.scenario),
    constellation: Array.isArray(constellation) ? kept : (kept.at(0) ?? 'none'),
  };

  const span = spanOf(scenario);
  const { elementSets, warnings } = assembleConstellation(sources, span, parsed.placeOf);
  checkWorkload({ scenario, elementSets }, parsed.placeOf);
  checkFaultTargets({ scenario, elementSets }, parsed.placeOf);
  return { input: { scenario, elementSets }, warnings: [...warnings, ...ringSizeWarnings(parsed)] };
}

/** Loads a scenario from someone who may neither read this machine's files nor make it download. */
export function loadUntrustedScenario(
  text: string,
  sourceName: string,
  shelf: Shelf = BUNDLED_SHELF,
): LoadedRun {
  const parsed = parseScenario(text, sourceName);
  return loadRun(parsed, locateOnShelf(parsed, shelf));
}

export function locateOnShelf(
  { scenario, placeOf }: ParsedScenario,
  shelf: Shelf,
): LocatedSource[] {
  let bytesRead = 0;
  const take = (name: string, place: string): NamedCatalogue => {
    const catalogue = findCatalogue(name, shelf, place);
    if (typeof catalogue.file !== 'string') bytesRead += catalogue.file.bytes.length;
    if (bytesRead <= MOST_SHELVED_MIB * 2 ** 20) return catalogue;
    throw new InputError(`${place}: the catalogues come to more than ${MOST_SHELVED_MIB} MiB`);
  };

  return sourcesOf(scenario).map(({ source, key }) => {
    if (source.celestrak) {
      const place = placeOf([...key, 'celestrak']);
      throw new InputError(`${place}: only a scenario run from the command line may download`);
    }

    const place = placeOf([...key, 'elements']);
    const names = [...new Set(elementNamesOf(source))];
    const catalogues = names.map((name) => take(name, place));
    const isLenient = catalogues.some(({ acceptBadChecksums }) => acceptBadChecksums);
    return {
      source: isLenient ? { acceptBadChecksums: true, ...source } : source,
      key,
      files: catalogues.map(({ file }) => file),
    };
  });
}

export function elementNamesOf({ elements }: Source): string[] {
  return [elements ?? []].flat();
}

function findCatalogue(name: string, shelf: Shelf, place: string): NamedCatalogue {
  const catalogue = shelf.find(name);
  if (catalogue) return catalogue;
  throw new InputError(
    `${place}: must be the name of a catalogue, never a path, and ` +
      `${quote(name)} is none of ${shelf.names().join(', ')}`,
  );
}

function withoutPaths({ source, files }: LocatedSource): Source {
  if (source.elements === undefined) return source;
  const names = files.map(fileNameOf);
  return { ...source, elements: Array.isArray(source.elements) ? names : names[0] };
}

function presentSecondMs(): number {
  return Math.floor(Date.now() / SECOND_MS) * SECOND_MS;
}
