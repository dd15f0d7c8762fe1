// A study's points: one checked run for each combination of its values, all before any work.

import path from 'node:path';
import { InputError } from '../../common/errors.ts';
import { check, formatKeyPath, type KeyPath } from '../../common/schema-problem.ts';
import { checkFaultTargets } from '../../twin/faults/targets.ts';
import { type LoadedRun, withStartFixed } from '../../twin/run-input.ts';
import { scenarioSchema } from '../../twin/scenario.ts';
import { findElements, loadParsedScenario } from '../../twin/scenario-file.ts';
import type { ParsedScenario } from '../../twin/scenario-text.ts';
import { ringSizeWarnings } from '../../twin/schema/ring-sizes.ts';
import { checkWorkload } from '../../twin/schema/workload.ts';
import { covers, withSetting } from './setting-path.ts';
import type { Axis, Study } from './study.ts';

const MOST_CASES = 10_000;
const ELEMENTS_KEY = /\belements\W*\d*\W*$/;

export interface Point extends LoadedRun {
  /** One for each varied setting. */
  readonly values: readonly unknown[];
}

export function valueText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** Such as `handoff.policy = finger-table, chord.replicas = 2`. */
export function pointText(paths: readonly string[], values: readonly unknown[]): string {
  return paths.map((each, at) => `${each} = ${valueText(values[at])}`).join(', ');
}

/** The last setting changes fastest. Points with the same satellites have the very same list. */
export async function gridOf(study: Study): Promise<Point[]> {
  checkAxes(study);
  const base = withStartFixed(study.scenario);
  const loaded = new Map<string, LoadedRun>();
  const points: Point[] = [];

  for (const values of combinationsOf(study.varied)) {
    const parsed = scenarioAt({ ...study, scenario: base }, values);
    const { scenario, placeOf } = parsed;
    const sky = JSON.stringify([scenario.constellation, scenario.start, scenario.durationS]);
    const first =
      loaded.get(sky) ?? (await loadParsedScenario(parsed, path.dirname(study.scenarioFile)));
    loaded.set(sky, first);

    const { start, constellation } = first.input.scenario;
    const input = { ...first.input, scenario: { ...scenario, start, constellation } };
    checkWorkload(input, placeOf);
    checkFaultTargets(input, placeOf);
    points.push({ values, input, warnings: [...first.warnings, ...ringSizeWarnings(parsed)] });
  }
  return points;
}

function checkAxes({ fixed, varied, seeds }: Study): void {
  const axes = [...fixed, ...varied];
  for (const [index, { path: setting, values, place }] of axes.entries()) {
    const later = axes.slice(index + 1).find((other) => covers(other.path, setting));
    if (later) throw new InputError(`${place}: has no effect, as ${later.path} replaces it`);

    const texts = values.map((value) => JSON.stringify(value));
    const repeated = texts.find((text, at) => texts.indexOf(text) < at);
    if (repeated !== undefined) throw new InputError(`${place}: lists ${repeated} twice`);
  }

  const seedAxis = varied.find((axis) => axis.path === 'seed');
  if (seedAxis) throw new InputError(`${seedAxis.place}: give the number of seeds instead`);

  const cases = varied.reduce((count, { values }) => count * values.length, seeds);
  if (cases <= MOST_CASES) return;
  const [asked, most] = [cases, MOST_CASES].map((count) => count.toLocaleString('en-US'));
  throw new InputError(`the sweep would have ${asked} cases, and the most is ${most}`);
}

function combinationsOf([first, ...rest]: readonly Axis[]): unknown[][] {
  if (!first) return [[]];
  const tails = combinationsOf(rest);
  return first.values.flatMap((value) => tails.map((tail) => [value, ...tail]));
}

/** An element file in a value lies where the value was written, and not beside the scenario. */
function withPathsFrom(folder: string, key: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => withPathsFrom(folder, key, item));
  if (typeof value === 'string')
    return ELEMENTS_KEY.test(key) ? findElements(value, folder) : value;
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value);
  return Object.fromEntries(
    fields.map(([name, part]) => [name, withPathsFrom(folder, name, part)]),
  );
}

function scenarioAt(study: Study, values: readonly unknown[]): ParsedScenario {
  const axes = [...study.fixed, ...study.varied];
  const chosen = [...study.fixed.map((axis) => axis.values[0]), ...values];
  const settings = axes.reduce<unknown>(
    (partial, axis, at) =>
      withSetting(
        partial,
        axis.path,
        withPathsFrom(axis.folder, axis.path, chosen[at]),
        axis.place,
      ),
    study.scenario,
  );

  const changes = pointText(
    axes.map((axis) => axis.path),
    chosen,
  );
  const source = path.basename(study.scenarioFile) + (changes && ` with ${changes}`);
  const placeOf = (key: KeyPath): string => `${source}: ${formatKeyPath(key)}`;
  const checked = check(scenarioSchema, settings);
  if ('value' in checked) return { scenario: checked.value, placeOf };
  throw new InputError(`${placeOf(checked.problem.path)}: ${checked.problem.message}`);
}
