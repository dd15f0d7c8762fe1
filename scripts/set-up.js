// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a
// fresh clone, and so that `npm pack` and an install from git yield a built package.
// It is plain JavaScript because it runs before the compiler is installed.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const INSTALLED_MARK = 'node_modules/.package-lock.json';
const BUILT_MARK = 'dist/.built';
const BUILD_INPUTS = ['server', 'client', 'tsconfig.json', INSTALLED_MARK];
const PACKING_COMMANDS = ['pack', 'publish'];

/**
 * When a file, or anything in a folder, last changed; 0 if it does not exist.
 * @param {string} file
 * @returns {number}
 */
function changedMs(file) {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return 0;
  const children = stats.isDirectory() ? readdirSync(file) : [];
  return Math.max(stats.mtimeMs, ...children.map((child) => changedMs(path.join(file, child))));
}

/**
 * @param {string} command
 * @returns {void}
 */
function run(command) {
  // Standard output is left to whoever called, such as `npm pack --json`.
  const { status } = spawnSync(command, {
    shell: true,
    stdio: ['inherit', process.stderr, 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
}

const { npm_lifecycle_event: script, npm_command: npmCommand = '' } = process.env;

// In a clone, `npx skychord` runs `prepare` too, and must not rebuild under a running server.
if (script === 'prepare' && npmCommand === 'exec') process.exit(0);

// An install ends by running `prepare`, which must not start another.
const endsAnInstall = script === 'prepare' && !PACKING_COMMANDS.includes(npmCommand);

// A deployment drops the compiler, and keeps what it has built.
const omitsCompiler = process.env.npm_config_omit?.includes('dev');
if (endsAnInstall && omitsCompiler && changedMs('node_modules/typescript') === 0) process.exit(0);

if (!endsAnInstall && changedMs(INSTALLED_MARK) < changedMs('package-lock.json')) {
  console.error('Installing. Where SQLite has to be compiled, this takes a few minutes.');
  run('npm ci --include=dev --dry-run=false');
}

if (changedMs(BUILT_MARK) < Math.max(...BUILD_INPUTS.map(changedMs))) {
  rmSync('dist', { recursive: true, force: true });
  run('npm run build');
  writeFileSync(BUILT_MARK, '');
}
