import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../server/common/package-path.ts';

/** Lowest first. A file imports only from its own layer and those before it. */
const LAYERS = [
  'common',
  'orbit',
  'coverage',
  'network',
  'chord',
  'twin',
  'analysis',
  'store',
  'jobs',
  'api',
  'library',
  'cli',
];
/** The only code that the page shares with the server. None of it needs Node. */
const SHARED_WITH_CLIENT = [
  'server/api/stream/frame-codec.ts',
  'server/common/coordinates.ts',
  'server/common/decimal.ts',
  'server/common/earth.ts',
  'server/common/errors.ts',
  'server/common/time.ts',
];

const STATIC_IMPORT =
  /^(?:import|export)(?<typeOnly> type\b)?(?:[\w\s{},*$]+from)? '(?<to>\.[^']*)'/gm;
const DYNAMIC_IMPORT = /\bimport\(\s*'(?<to>\.[^']*)'/g;

function importsIn(from, source) {
  const matches = [...source.matchAll(STATIC_IMPORT), ...source.matchAll(DYNAMIC_IMPORT)];
  return matches.map(({ groups }) => ({
    from,
    to: path.posix.join(path.posix.dirname(from), groups.to),
    typeOnly: Boolean(groups.typeOnly),
  }));
}

function importsUnder(folder) {
  return readdirSync(packagePath(folder), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`)
    .flatMap((file) => importsIn(file, readFileSync(packagePath(file), 'utf8')));
}

function layerOf(file) {
  return /^server\/([^/]+)\//.exec(file)?.[1];
}

function breaksRules({ from, to, typeOnly }) {
  if (from.startsWith('client/')) {
    if (!to.startsWith('server/')) return false;
    return !(SHARED_WITH_CLIENT.includes(to) || (typeOnly && layerOf(to) === 'api'));
  }

  const layer = layerOf(from);
  // The protocol knows nothing of orbits.
  const allowed =
    layer === 'chord' ? ['common', 'chord'] : LAYERS.slice(0, LAYERS.indexOf(layer) + 1);
  return !allowed.includes(layerOf(to));
}

test.each(['server', 'client'])('the imports of %s/ keep to the layers', (folder) => {
  const imports = importsUnder(folder);
  expect(imports).not.toHaveLength(0);
  expect(imports.filter(breaksRules)).toEqual([]);
});

test.each([
  ['server/orbit/a.ts', "import {\n  b,\n  type C,\n} from '../twin/b.ts';"],
  ['server/orbit/a.ts', "export * from '../twin/b.ts';"],
  ['server/store/a.ts', "const b = await import('../cli/b.ts');"],
  ['server/chord/a.ts', "import type { B } from '../orbit/b.ts';"],
  ['server/cli/a.ts', "import '../../client/b.ts';"],
  ['server/unlisted/a.ts', "import { b } from '../common/b.ts';"],
  ['client/a.ts', "import { b } from '../server/api/b.ts';"],
  ['client/a.ts', "import type { B } from '../server/twin/b.ts';"],
])('a breach in %s is noticed: %j', (file, source) => {
  expect(importsIn(file, source).filter(breaksRules)).toHaveLength(1);
});
