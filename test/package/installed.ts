// Packs a copy of the checkout and installs the tarball into an empty folder.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../server/common/package-path.ts';

const SQLITE_BINDING = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

/** Rejects, with all that it printed, unless the command succeeds. */
export async function run(cwd, command, args, env = process.env) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** From a copy without scripts, as `prepare` could rebuild the dist/ that other tests are using. */
export async function pack(folder) {
  const copy = path.join(folder, 'checkout');
  for (const name of readdirSync(packagePath())) {
    if (name === 'node_modules' || name === '.git') continue;
    cpSync(packagePath(name), path.join(copy, name), { recursive: true });
  }

  const { scripts: _, ...manifest } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  writeFileSync(path.join(copy, 'package.json'), JSON.stringify(manifest));

  const [tarball] = JSON.parse(await run(copy, 'npm', ['pack', '--json']));
  return { ...tarball, file: path.join(copy, tarball.filename) };
}

/** SQLite takes minutes to compile, so the checkout's own is put in its place. */
export async function install(tarballFile, project) {
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{ "private": true, "type": "module" }');

  const { version } = JSON.parse(
    readFileSync(packagePath('node_modules/better-sqlite3/package.json'), 'utf8'),
  );
  const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
  await run(project, 'npm', ['install', ...flags, tarballFile, `better-sqlite3@${version}`]);
  cpSync(packagePath(SQLITE_BINDING), path.join(project, SQLITE_BINDING));
}
