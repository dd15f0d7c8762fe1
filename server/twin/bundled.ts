// The scenarios, studies and catalogues that ship with Skychord.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { packagePath } from '../common/package-path.ts';

const EXTENSIONS = {
  scenarios: ['.yaml'],
  studies: ['.yaml'],
  tle: ['.tle', '.csv', '.json', '.xml', '.kvn'],
};

type Folder = keyof typeof EXTENSIONS;

/** Without their extensions. */
export function bundledNames(folder: Folder): string[] {
  return filesIn(folder).map((file) => path.parse(file).name);
}

export function bundledFiles(folder: Folder): string[] {
  return filesIn(folder).map((file) => packagePath(folder, file));
}

/** The path of the file with this name, with or without its extension. No other path can result. */
export function findBundled(folder: Folder, name: string): string | null {
  const found = filesIn(folder).find((file) => file === name || path.parse(file).name === name);
  return found === undefined ? null : packagePath(folder, found);
}

function filesIn(folder: Folder): string[] {
  const files = readdirSync(packagePath(folder));
  return files.filter((file) => EXTENSIONS[folder].includes(path.extname(file))).sort();
}
