import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { experimentCommand } from '../../../server/cli/experiment.ts';
import { scratchFile } from '../../support/scratch.ts';
import { skychord } from '../../support/skychord.ts';
import { capture } from './capture.ts';

const here = (...args) =>
  capture(() => experimentCommand().exitOverride().parseAsync(args, { from: 'user' }));

test('with no name it lists the experiments, each under a name of its own', async () => {
  const names = JSON.parse((await here('--format', 'json')).stdout).map(({ name }) => name);
  expect(names).toContain('chord-failures');
  expect(new Set(names).size).toBe(names.length);
});

test('any number of workers gives the same results, which are also saved', async () => {
  const folder = scratchFile('results');
  const args = ['experiment', 'multi-chord-probing', '--size', 'small', '--format', 'csv'];
  const one = await skychord(...args, '--workers', 1, '--out', folder);
  const two = await skychord(...args, '--workers', 2);

  expect([one.status, two.status]).toEqual([0, 0]);
  expect(one.stdout).toContain('multi-chord-probing,Time to stabilize,s,');
  expect(two.stdout).toBe(one.stdout);
  expect(two.stderr).toBe('Ran multi-chord-probing (1 of 1)\n');
  expect(readFileSync(path.join(folder, 'experiments.csv'), 'utf8')).toBe(one.stdout);
  expect(readFileSync(path.join(folder, 'experiments.html'), 'utf8')).toContain('<svg');
});

test.each([
  [['chord-failure'], 'no experiment "chord-failure"; there are chord-failures'],
  [['chord-failures', '--all'], 'not both'],
  [['--out', 'results'], '--out: needs'],
  [['--all', '--workers', '0'], 'from 1 to 64'],
  [['--all', '--seed', '1.5'], 'whole number'],
])('%j is refused', async (args, message) => {
  await expect(here(...args)).rejects.toThrow(message);
});

test('a folder that cannot be made is refused before any trial', async () => {
  const file = scratchFile('taken', 'kept');
  await expect(here('--all', '--out', file)).rejects.toThrow('--out: cannot write');
  expect(readFileSync(file, 'utf8')).toBe('kept');
});
