import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../common/errors.ts';
import { readTextFile, STANDARD_INPUT } from '../common/text.ts';
import { defaultFetchSettings, fetchGroup } from '../orbit/celestrak/fetch-group.ts';
import { bundledNames, findBundled } from './bundled.ts';
import { blame, type LocatedSource, sourcesOf } from './constellation.ts';
import { elementNamesOf, type LoadedRun, loadRun } from './run-input.ts';
import { type ParsedScenario, parseScenario } from './scenario-text.ts';

/** Loads a scenario file or, where there is no such file, the bundled scenario of that name. */
export async function loadScenarioFile(fileOrName: string): Promise<LoadedRun> {
  const file = findScenario(fileOrName);
  const notices: string[] = [];
  const text = readTextFile(file, (notice) =>
    notices.push(notice.replace(file, path.basename(file))),
  );
  const { input, warnings } = await loadScenarioText(text, file, path.dirname(file));
  return { input, warnings: [...notices, ...warnings] };
}

/** Loads a trusted scenario. @param folder The one from which its paths lead. */
export async function loadScenarioText(
  text: string,
  sourceName: string,
  folder: string,
): Promise<LoadedRun> {
  return loadParsedScenario(parseScenario(text, sourceName), folder);
}

export async function loadParsedScenario(
  parsed: ParsedScenario,
  folder: string,
): Promise<LoadedRun> {
  const notices: string[] = [];

  const sources: LocatedSource[] = [];
  for (const { source, key } of sourcesOf(parsed.scenario)) {
    const files = elementNamesOf(source).map((name) => findElements(name, folder));
    if (source.celestrak) {
      const fetched = await fetchGroup(source.celestrak, defaultFetchSettings()).catch((error) =>
        blame(parsed.placeOf([...key, 'celestrak']), error),
      );
      files.push(fetched.file);
      if (fetched.warning !== null) notices.push(fetched.warning);
    }
    sources.push({ source, key, files });
  }

  const { input, warnings } = loadRun(parsed, sources);
  return { input, warnings: [...notices, ...warnings] };
}

export function findElements(name: string, scenarioFolder: string): string {
  if (name === STANDARD_INPUT) return name;
  const file = path.resolve(scenarioFolder, name);
  // A scenario that was written for the API, or read from it, names a bundled catalogue.
  return existsSync(file) ? file : (findBundled('tle', name) ?? file);
}

/** The path of the file or, where there is no such file, of the bundled scenario of that name. */
export function findScenario(fileOrName: string): string {
  const exists = existsSync(fileOrName);
  if (exists && !statSync(fileOrName).isDirectory()) return fileOrName;

  const bundled = findBundled('scenarios', fileOrName);
  if (bundled !== null) return bundled;

  const cause = exists ? 'this is a folder' : 'there is no such file';
  const names = bundledNames('scenarios').join(', ');
  throw new InputError(`${fileOrName}: ${cause}; give a scenario file or one of ${names}`);
}
