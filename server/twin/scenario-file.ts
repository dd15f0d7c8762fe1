import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../common/errors.ts';
import { readTextFile } from '../common/text.ts';
import { bundledNames, findBundled } from './bundled.ts';
import { type LoadedRun, loadRun } from './run-input.ts';
import { parseScenario } from './scenario-text.ts';

/** Loads a scenario file or, where there is no such file, the bundled scenario of that name. */
export function loadScenarioFile(fileOrName: string): LoadedRun {
  const file = findScenario(fileOrName);
  const parsed = parseScenario(readTextFile(file), file);

  const { elements } = parsed.scenario.constellation;
  const elementFile = path.resolve(path.dirname(file), elements);
  // A scenario that was written for the API, or read from it, names a bundled catalogue.
  const bundled = existsSync(elementFile) ? null : findBundled('tle', elements);
  return loadRun(parsed, bundled ?? elementFile);
}

function findScenario(fileOrName: string): string {
  const exists = existsSync(fileOrName);
  if (exists && !statSync(fileOrName).isDirectory()) return fileOrName;

  const bundled = findBundled('scenarios', fileOrName);
  if (bundled !== null) return bundled;

  const cause = exists ? 'this is a folder' : 'there is no such file';
  const names = bundledNames('scenarios').join(', ');
  throw new InputError(`${fileOrName}: ${cause}; give a scenario file or one of ${names}`);
}
