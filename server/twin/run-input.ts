// From a checked scenario to the input of a run: reads its catalogue and selects the satellites.
import path from 'node:path';
import { InputError } from '../common/errors.ts';
import { quote } from '../common/schema-problem.ts';
import { type Catalogue, readCatalogue } from '../orbit/catalogue.ts';
import { selectSatellites } from '../orbit/select.ts';
import { bundledNames, findBundled } from './bundled.ts';
import type { RunInput } from './run-result.ts';
import { spanOf } from './scenario.ts';
import { type ParsedScenario, parseScenario } from './scenario-text.ts';

const MOST_SKIPPED_RECORDS_LISTED = 20;
const ELEMENTS_KEY = ['constellation', 'elements'];

/** It holds no path, so that a recording tells nothing of the machine that made it. */
export interface LoadedRun {
  readonly input: RunInput;
  /** What was wrong with the input but did not stop the run. */
  readonly warnings: readonly string[];
}

export function loadRun({ scenario, placeOf }: ParsedScenario, elementFile: string): LoadedRun {
  const { fromMs } = spanOf(scenario);
  const { constellation } = scenario;

  const catalogue = blaming(placeOf(ELEMENTS_KEY), () => readCatalogue(elementFile, fromMs));
  const selected = blaming(placeOf(['constellation', 'select']), () =>
    selectSatellites(catalogue.elementSets, constellation.select ?? {}, fromMs),
  );

  const elements = path.basename(elementFile);
  return {
    input: {
      scenario: { ...scenario, constellation: { ...constellation, elements } },
      elementSets: selected.toSorted((a, b) => a.id - b.id),
    },
    warnings: describeSkipped(elements, catalogue.skipped),
  };
}

/** Loads a scenario from someone who may not read this machine's files. */
export function loadUntrustedScenario(text: string, source: string): LoadedRun {
  const parsed = parseScenario(text, source);
  const { elements } = parsed.scenario.constellation;

  const elementFile = findBundled('tle', elements);
  if (elementFile === null) {
    throw new InputError(
      `${parsed.placeOf(ELEMENTS_KEY)}: must be the name of a catalogue, never a path, and ` +
        `${quote(elements)} is none of ${bundledNames('tle').join(', ')}`,
    );
  }
  return loadRun(parsed, elementFile);
}

/** Adds the place in the scenario to an error that it caused. */
function blaming<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

function describeSkipped(fileName: string, skipped: Catalogue['skipped']): string[] {
  const warnings = skipped
    .slice(0, MOST_SKIPPED_RECORDS_LISTED)
    .map(({ line, reason }) => `${fileName}, line ${line}: record skipped: ${reason}`);

  const unlisted = skipped.length - warnings.length;
  if (unlisted > 0) warnings.push(`${fileName}: ${unlisted} more skipped`);
  return warnings;
}
