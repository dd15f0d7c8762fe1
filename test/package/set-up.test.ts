// The set-up script in a made-up clone, with an npm that only notes what it is asked to do.
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../server/common/package-path.ts';
import { scratchFolder } from '../support/scratch.ts';
import { run } from './installed.ts';

const SET_UP = packagePath('scripts/set-up.js');
/** Like the real one, it ends an install by running `prepare`. */
const NPM = `#!/bin/sh
echo "$1" >> calls
if [ "$1" = run ]; then mkdir dist; exit; fi
mkdir -p node_modules && touch node_modules/.package-lock.json
npm_lifecycle_event=prepare npm_command=ci "${process.execPath}" "${SET_UP}"
`;

test.each([
  ['prestart', 'start', ['ci', 'run']],
  ['pretest', 'test', ['ci', 'run']],
  ['prepare', 'pack', ['ci', 'run']],
  ['prepare', 'install', ['run']],
  ['prepare', 'install --omit=dev', []],
  ['prepare', 'exec', []],
])('%s under npm %s calls %j, and nothing the second time', async (script, command, calls) => {
  const clone = scratchFolder();
  mkdirSync(path.join(clone, 'bin'));
  writeFileSync(path.join(clone, 'bin/npm'), NPM, { mode: 0o755 });
  for (const file of ['calls', 'package-lock.json', 'tsconfig.json']) {
    writeFileSync(path.join(clone, file), '');
    utimesSync(path.join(clone, file), 1, 1);
  }
  const [name, omitted = ''] = command.split(' --omit=');
  const env = {
    PATH: `${clone}/bin:${process.env.PATH}`,
    npm_lifecycle_event: script,
    npm_command: name,
    npm_config_omit: omitted,
  };

  await run(clone, process.execPath, [SET_UP], env);
  await run(clone, process.execPath, [SET_UP], env);

  expect(readFileSync(path.join(clone, 'calls'), 'utf8').match(/\w+/g) ?? []).toEqual(calls);
});
