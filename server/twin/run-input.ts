// From a checked scenario to the input of a run. The wall clock and the disk end here.
import path from 'node:path';
import { InputError } from '../common/errors.ts';
import { quote } from '../common/schema-problem.ts';
import { formatTime, SECOND_MS } from '../common/time.ts';
import type { Source } from '../orbit/source-schema.ts';
import { bundledNames, findBundled } from './bundled.ts';
import { assembleConstellation, type LocatedSource, sourcesOf } from './constellation.ts';
import { checkFaultTargets } from './faults/targets.ts';
import type { RunInput } from './run-result.ts';
import { type Scenario, spanOf, startsNow } from './scenario.ts';
import { type ParsedScenario, parseScenario } from './scenario-text.ts';
import { ringSizeWarnings } from './schema/ring-sizes.ts';

/** It holds no path, so that a recording tells nothing of the machine that made it. */
export interface LoadedRun {
  readonly input: RunInput;
  /** What was wrong with the input but did not stop the run. */
  readonly warnings: readonly string[];
}

export function loadRun(parsed: ParsedScenario, sources: readonly LocatedSource[]): LoadedRun {
  const { start, constellation } = parsed.scenario;
  const kept = sources.map(withoutPaths);
  const scenario: Scenario = {
    ...parsed.scenario,
    start: formatTime(startsNow(start) ? presentSecondMs() : spanOf(parsed.scenario).fromMs),
    constellation: Array.isArray(constellation) ? kept : kept[0],
  };

  const span = spanOf(scenario);
  const { elementSets, warnings } = assembleConstellation(sources, span, parsed.placeOf);
  checkFaultTargets({ scenario, elementSets }, parsed.placeOf);
  return { input: { scenario, elementSets }, warnings: [...warnings, ...ringSizeWarnings(parsed)] };
}

/** Loads a scenario from someone who may neither read this machine's files nor make it download. */
export function loadUntrustedScenario(text: string, sourceName: string): LoadedRun {
  const parsed = parseScenario(text, sourceName);

  const sources = sourcesOf(parsed.scenario).map(({ source, key }) => {
    if (source.celestrak) {
      const place = parsed.placeOf([...key, 'celestrak']);
      throw new InputError(`${place}: only a scenario run from the command line may download`);
    }
    const place = parsed.placeOf([...key, 'elements']);
    return { source, key, files: elementNamesOf(source).map((name) => catalogueFile(name, place)) };
  });
  return loadRun(parsed, sources);
}

export function elementNamesOf({ elements }: Source): string[] {
  return [elements ?? []].flat();
}

function catalogueFile(name: string, place: string): string {
  const file = findBundled('tle', name);
  if (file !== null) return file;
  throw new InputError(
    `${place}: must be the name of a catalogue, never a path, and ` +
      `${quote(name)} is none of ${bundledNames('tle').join(', ')}`,
  );
}

function withoutPaths({ source, files }: LocatedSource): Source {
  if (source.elements === undefined) return source;
  const names = files.map((file) => path.basename(file));
  return { ...source, elements: Array.isArray(source.elements) ? names : names[0] };
}

function presentSecondMs(): number {
  return Math.floor(Date.now() / SECOND_MS) * SECOND_MS;
}
