// A run is a pure function of its input and of the code, so a hash of both tells whether a recording
// is what a new run would give. The version number would not: code changes between releases.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { packagePath } from '../common/package-path.ts';
import type { PackedRun } from '../store/packed-run.ts';

const SERVER_FOLDER = fileURLToPath(new URL('..', import.meta.url));
const MODULE_EXTENSION = path.extname(import.meta.url);

// Taken as the code is loaded, since a rebuild under a running server does not change what it runs.
export const BUILD_DIGEST = digestBuild();

export function fingerprintOf({ elementSets, ...rest }: PackedRun): string {
  const hash = createHash('sha256').update(BUILD_DIGEST).update(process.version);
  return hash.update(JSON.stringify(rest)).update(elementSets).digest('hex');
}

function digestBuild(): string {
  const modules = readdirSync(SERVER_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(MODULE_EXTENSION))
    .sort()
    .map((file) => path.join(SERVER_FOLDER, file));

  const hash = createHash('sha256');
  for (const file of [...modules, ...dependencyManifests()]) hash.update(readFileSync(file));
  return hash.digest('hex');
}

/** The package.json of each library as installed, which holds its exact version. */
function dependencyManifests(): string[] {
  const { dependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  const { resolve } = createRequire(import.meta.url);

  return Object.keys(dependencies).flatMap((name) => {
    const folders = resolve.paths(name) ?? [];
    const candidates = folders.map((folder) => path.join(folder, name, 'package.json'));
    return candidates.find((file) => existsSync(file)) ?? [];
  });
}
