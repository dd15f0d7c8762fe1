import { InputError } from '../../common/errors.ts';
import { formatKeyPath } from '../../common/schema-problem.ts';
import { assembleConstellation, sourcesOf } from '../../twin/constellation.ts';
import { locateOnShelf, type Shelf } from '../../twin/run-input.ts';
import type { RunInput } from '../../twin/run-result.ts';
import { type Scenario, spanOf } from '../../twin/scenario.ts';
import { recordedElementsOf } from './recorded-elements.ts';

export interface PortableScenario {
  readonly scenario: Scenario;
  /** The name of the run's own elements, if the scenario needs them. */
  readonly elementsFile: string | null;
}

/** A run's scenario, such that it gives the same satellites to someone who has this shelf. */
export function portableScenario(runId: number, input: RunInput, shelf: Shelf): PortableScenario {
  const { scenario } = input;
  const elements = isOnShelf(input, shelf) ? null : recordedElementsOf(runId, input);
  if (!elements) return { scenario, elementsFile: null };

  const own = { elements: elements.name };
  const walkers = sourcesOf(scenario).flatMap(({ source }) => (source.walker ? source : []));
  const constellation = walkers.length === 0 ? own : [own, ...walkers];
  return { scenario: { ...scenario, constellation }, elementsFile: elements.name };
}

/** A name is not enough: the run may have read another file that was called the same. */
function isOnShelf({ scenario, elementSets }: RunInput, shelf: Shelf): boolean {
  try {
    const sources = locateOnShelf({ scenario, placeOf: formatKeyPath }, shelf);
    const found = assembleConstellation(sources, spanOf(scenario), formatKeyPath).elementSets;
    return JSON.stringify(found) === JSON.stringify(elementSets);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
