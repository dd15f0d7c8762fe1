import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { elementsCommand } from '../../../server/cli/elements.ts';
import { packagePath } from '../../../server/common/package-path.ts';
import { edited, fileOf, LINE_1, LINE_2, NAME, skyfield } from '../orbit/samples.ts';
import { capture } from './capture.ts';

const elements = (lines, ...options) =>
  capture(() =>
    elementsCommand().parseAsync([fileOf(lines.join('\n')), ...options], { from: 'user' }),
  );

it('lists satellites and skipped records, and warns of the latter', async () => {
  const lines = [NAME, edited(LINE_1, 3, '44713'), edited(LINE_2, 3, '44713'), LINE_1];
  const { stdout, stderr } = await elements(lines, '--format', 'json');

  expect(JSON.parse(stdout)).toEqual({
    satellites: [
      {
        id: 44713,
        name: NAME,
        epoch: '2022-06-16T20:13:00.860Z',
        chordId: '399f5c89aa330b742a0892b273582bd4402f72ba',
      },
    ],
    skipped: [
      {
        file: expect.stringContaining('input.tle'),
        line: 4,
        reason: 'TLE line 1 has no line 2 after it',
      },
    ],
  });
  expect(stderr).toMatch(/^warning: .*input\.tle: skipped line 4: /);
});

it('sums up a flood of warnings', async () => {
  const { stderr } = await elements([LINE_1, LINE_2, ...Array(25).fill(LINE_1)]);
  expect(stderr.trim().split('\n')).toHaveLength(11);
  expect(stderr).toContain('skipped 15 more');
});

it('gives positions with --at, in three columns of CSV', async () => {
  const { stdout } = await elements(skyfield.tle, '--at', skyfield.start, '--format', 'csv');
  const [header, first] = stdout.split('\n');
  const wantedKm = skyfield.states[0].slice(2, 5).map((km) => expect.closeTo(km, 3));

  expect(header).toBe('id,name,epoch,chordId,temeXKm,temeYKm,temeZKm');
  expect(first.split(',').slice(4).map(Number)).toEqual(wantedKm);
});

it('gives null for a satellite that has decayed by then', async () => {
  const lines = [edited(LINE_1, 54, ' 50000-1'), LINE_2];
  const { stdout, stderr } = await elements(lines, '--at', '2030-01-01', '--format', 'json');
  expect(JSON.parse(stdout).satellites).toMatchObject([{ temeKm: null }]);
  expect(stderr).toContain('more than 3 days from the times asked for');
});

it('reads standard input beside a file', () => {
  const file = fileOf([LINE_1, LINE_2].map((line) => edited(line, 3, '00005')).join('\n'));
  const command = [packagePath('dist/server/cli/main.js'), 'elements', '-', file];
  const { stdout } = spawnSync(process.execPath, [...command, '--format', 'json'], {
    input: Buffer.from(`\uFEFF${LINE_1}\r\n${LINE_2}\r\n${LINE_1}`, 'utf16le'),
  });

  expect(JSON.parse(String(stdout))).toMatchObject({
    satellites: [{ id: 48689 }, { id: 5 }],
    skipped: [{ file: 'standard input', line: 3 }],
  });
});
