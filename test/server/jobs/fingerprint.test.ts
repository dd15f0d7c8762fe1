import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { scratchFolder } from '../../support/scratch.ts';

test('a change to the twin changes the fingerprint of the same input', () => {
  const copy = scratchFolder();
  for (const part of ['package.json', 'dist/server']) {
    cpSync(packagePath(part), path.join(copy, part), { recursive: true });
  }
  const script = `import('./dist/server/jobs/fingerprint.js')
    .then(({ fingerprintOf }) => console.log(fingerprintOf({ elementSets: new Uint8Array() })))`;
  const fingerprint = () => String(execFileSync(process.execPath, ['-e', script], { cwd: copy }));

  const before = fingerprint();
  expect(fingerprint()).toBe(before);

  appendFileSync(path.join(copy, 'dist/server/twin/scenario.js'), '// changed');
  expect(fingerprint()).not.toBe(before);
});
