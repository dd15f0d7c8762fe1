import { readFileSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../common/errors.ts';
import { quote } from '../common/schema-problem.ts';
import { bundledNames, findBundled } from './bundled.ts';
import { sourcesOf } from './constellation.ts';
import type { LoadedRun } from './run-input.ts';
import { loadScenarioFile } from './scenario-file.ts';
import { parseScenario } from './scenario-text.ts';

const OPENING_COMMENT = /^(?:#.*\n)+/;
const EDITOR_HINT = /^# yaml-language-server.*\n/;
/** Whole sentences, until they are long enough to say something. */
const OPENING_SENTENCES = /^.{30,}?\.(?= |$)/;

export interface BundledScenario {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** It downloads its elements, which only the command line may do. */
  readonly commandLineOnly: boolean;
}

export function bundledScenarios(): BundledScenario[] {
  return bundledNames('scenarios').map((name) => describe(fileOf(name)));
}

/** Never downloads. */
export async function loadBundledScenario(name: string): Promise<LoadedRun> {
  const file = fileOf(name);
  if (!describe(file).commandLineOnly) return loadScenarioFile(file);
  throw new InputError(
    `${name} downloads from CelesTrak, which only the command line may do: skychord run ${name}`,
  );
}

function fileOf(name: string): string {
  const file = findBundled('scenarios', name);
  if (file === null) throw new InputError(`there is no bundled scenario ${quote(name)}`);
  return file;
}

function describe(file: string): BundledScenario {
  const text = readFileSync(file, 'utf8').replaceAll('\r', '');
  const { scenario } = parseScenario(text, path.basename(file));
  const comment = OPENING_COMMENT.exec(text.replace(EDITOR_HINT, ''))?.[0] ?? '';
  const prose = comment.replace(/^#/gm, '').replace(/\s+/g, ' ').trim();

  return {
    name: path.parse(file).name,
    title: scenario.name,
    description: OPENING_SENTENCES.exec(prose)?.[0] ?? prose,
    commandLineOnly: sourcesOf(scenario).some(({ source }) => source.celestrak !== undefined),
  };
}
