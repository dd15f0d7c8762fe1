import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../server/common/package-path.ts';
import { scratchFolder } from '../support/scratch.ts';
import { install, pack, run } from './installed.ts';

const LARGEST_TARBALL_BYTES = 10_000_000;
const EXAMPLES = [
  ...readFileSync(packagePath('docs/library.md'), 'utf8').matchAll(/```js\n(.*?)```/gs),
].map(([, code]) => code);

const folder = mkdtempSync(path.join(tmpdir(), 'skychord-test-'));
const project = path.join(folder, 'project');
const installed = path.join(project, 'node_modules/skychord');
let tarball: Awaited<ReturnType<typeof pack>>;

beforeAll(async () => {
  tarball = await pack(folder);
  await install(tarball.file, project);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const filesUnder = (root) => readdirSync(root, { recursive: true }).sort();

/** A user with an empty home, and no database of their own choosing. */
function newUser() {
  const home = scratchFolder();
  const { SKYCHORD_DB: _, XDG_DATA_HOME: __, ...env } = process.env;
  return { home, env: { ...env, HOME: home, npm_config_update_notifier: 'false' } };
}

test('the tarball holds the product and nothing else', () => {
  const files = tarball.files.map((file) => file.path);
  const places = new Set(files.map((file) => /^(dist\/)?[^/]+/.exec(file)[0]));

  expect([...places].sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist/client',
    'dist/server',
    'docs',
    'examples',
    'package.json',
    'scenarios',
    'studies',
    'tle',
  ]);
  expect(files.filter((file) => /\.(map|db|tgz)$/.test(file))).toEqual([]);
  expect(tarball.size).toBeLessThan(LARGEST_TARBALL_BYTES);
});

test('serve shows the default scenario, with the files that its page asks for', async () => {
  const before = filesUnder(installed);
  const bin = path.join(project, 'node_modules/.bin/skychord');
  const server = spawn(bin, ['serve', '--port', '0'], {
    cwd: project,
    env: newUser().env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'close');
  onTestFinished(async () => {
    server.kill();
    await ended;
  });
  const [line] = await Promise.race([once(server.stdout, 'data'), ended]);
  const [url] = /http:\S+/.exec(String(line));

  const { runs } = await (await fetch(`${url}api/v1/runs`)).json();
  expect(runs).toMatchObject([{ name: 'Barcelona and Cairo under 64 Starlinks', status: 'done' }]);

  const page = await (await fetch(url)).text();
  const assets = [...page.matchAll(/(?:src|href)="\/([^"]+)"/g)].map(([, asset]) => asset);
  expect(assets).toContainEqual(expect.stringMatching(/\.js$/));
  const fetchedLater = ['cesium/Assets/approximateTerrainHeights.json', 'reference/swagger-ui.css'];
  for (const asset of [...assets, ...fetchedLater]) {
    const response = await fetch(url + asset);
    await response.arrayBuffer();
    expect(response.status, asset).toBe(200);
  }
  expect(filesUnder(installed)).toEqual(before);
});

test("a bundled scenario runs by name, into the user's data directory, where the library finds it", async () => {
  const { home, env } = newUser();
  const before = filesUnder(project);

  const printed = await run(project, 'npx', ['--no', 'skychord', 'run', 'iridium-polar'], env);

  expect(printed).toContain('McMurdo');
  expect(filesUnder(home)).toContainEqual(expect.stringMatching(/skychord\/skychord\.db$/));
  expect(filesUnder(project)).toEqual(before);

  const script = "import { openRecording } from 'skychord'; console.log(openRecording(1).name);";
  const name = await run(project, process.execPath, ['--input-type=module', '-e', script], env);
  expect(name).toBe('Iridium over the poles\n');
});

test("the manual's examples run", async () => {
  const printed = [];
  for (const [index, code] of EXAMPLES.entries()) {
    writeFileSync(path.join(project, `example-${index}.js`), code);
    printed.push(await run(project, process.execPath, [`example-${index}.js`], newUser().env));
  }

  expect(printed).toEqual([
    expect.stringMatching(/^\d+ 2022-06-17T00:\S+Z [\d.]+\n/),
    expect.stringMatching(/^1 [\d.]+\n$/),
    expect.stringMatching(/^2022-06-17T00:\S+Z \d+ \d+\n.*delayMs/s),
  ]);
});

test("they pass the strictest compiler with no other package's types, and mistakes do not", async () => {
  const mistakes = `
    import { findPasses, openRecording } from 'skychord';
    import { decodeFrame, type Segment } from 'skychord/stream';
    export const timesMs = (segment: Segment) => segment.frames.map((frame) => decodeFrame(frame).timeMs);
    // @ts-expect-error
    findPasses([], { lat: 0, lon: 0 }, { from: '', to: '' });
    // @ts-expect-error
    openRecording(1).handoffs({ kind: 'found' });
    // @ts-expect-error
    await import('skychord/dist/server/store/store.js');`;
  const files = [...EXAMPLES, mistakes].map((code, index) => {
    writeFileSync(path.join(project, `typed-${index}.ts`), code);
    return `typed-${index}.ts`;
  });
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    lib: ['es2022', 'dom'],
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
    noEmit: true,
  };
  writeFileSync(path.join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));

  const read = await run(project, packagePath('node_modules/.bin/tsc'), ['--listFiles']);

  const packages = read.matchAll(/project\/node_modules\/([^/]+)/g);
  expect(new Set([...packages].map(([, name]) => name))).toEqual(new Set(['skychord']));
});
