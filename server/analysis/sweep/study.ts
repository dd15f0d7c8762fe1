// A study: a scenario, the settings to vary, and how many seeds to try.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { InputError } from '../../common/errors.ts';
import { readTextFile } from '../../common/text.ts';
import { bundledNames, findBundled } from '../../twin/bundled.ts';
import { blaming } from '../../twin/constellation.ts';
import type { Scenario } from '../../twin/scenario.ts';
import { findScenario } from '../../twin/scenario-file.ts';
import { parseScenario, parseSettings } from '../../twin/scenario-text.ts';

const DEFAULT_SEEDS = 5;
/** No scenario has a key of this name, at any depth. */
const SCENARIO_KEY = /(?:^|[{,])\s*["']?scenario["']?\s*[:=]/im;
const COMMENTS = /(?:^|\s)#.*$/gm;

const studySchema = z.strictObject({
  name: z.string().trim().min(1).max(200).optional(),
  scenario: z.string().min(1),
  seeds: z.int().min(1).default(DEFAULT_SEEDS),
  set: z.record(z.string(), z.unknown()).default({}),
  vary: z.record(z.string(), z.array(z.unknown()).min(1)).default({}),
});

/** One setting, with the values that it is to take. A fixed one has a single value. */
export interface Axis {
  readonly path: string;
  readonly values: readonly unknown[];
  /** Where it was asked for, to open an error with. */
  readonly place: string;
  /** The one from which paths in its values lead. */
  readonly folder: string;
}

export interface Study {
  readonly name: string;
  readonly scenario: Scenario;
  readonly scenarioFile: string;
  readonly fixed: readonly Axis[];
  readonly varied: readonly Axis[];
  readonly seeds: number;
}

/** Reads a study, or a scenario as a study that varies nothing. Either may be a bundled one's name. */
export function readStudy(fileOrName: string, warn: (message: string) => void): Study {
  const file = findStudyOrScenario(fileOrName);
  const text = readTextFile(file, warn);
  if (!SCENARIO_KEY.test(text.replace(COMMENTS, ''))) {
    const { scenario } = parseScenario(text, file);
    const { name } = scenario;
    return { name, scenario, scenarioFile: file, fixed: [], varied: [], seeds: DEFAULT_SEEDS };
  }

  const what = 'a study, which has the keys scenario and vary';
  const { value: study, placeOf } = parseSettings(text, file, studySchema, what);
  const folder = path.dirname(file);
  const beside = path.resolve(folder, study.scenario);
  const scenarioFile = blaming(placeOf(['scenario']), () =>
    findScenario(
      existsSync(beside) ? beside : (findBundled('scenarios', study.scenario) ?? beside),
    ),
  );
  const { scenario } = parseScenario(readTextFile(scenarioFile, warn), scenarioFile);

  return {
    name: study.name ?? scenario.name,
    scenario,
    scenarioFile,
    seeds: study.seeds,
    fixed: Object.entries(study.set).map(([key, value]) => {
      return { path: key, values: [value], place: placeOf(['set', key]), folder };
    }),
    varied: Object.entries(study.vary).map(([key, values]) => {
      return { path: key, values, place: placeOf(['vary', key]), folder };
    }),
  };
}

function findStudyOrScenario(fileOrName: string): string {
  if (existsSync(fileOrName)) return findScenario(fileOrName);
  const bundled = findBundled('studies', fileOrName) ?? findBundled('scenarios', fileOrName);
  if (bundled !== null) return bundled;

  const names = [...bundledNames('studies'), ...bundledNames('scenarios')].join(', ');
  throw new InputError(
    `${fileOrName}: there is no such file; give a study, a scenario or one of ${names}`,
  );
}
