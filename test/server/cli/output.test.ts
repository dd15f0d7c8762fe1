import { expect, it } from 'vitest';
import { print, warn } from '../../../server/cli/output.ts';
import { capture } from './capture.ts';

async function printed(format, rows) {
  const report = { document: { rows }, columns: ['name', 'latDeg'], rows };
  return (await capture(() => print(format, report))).stdout;
}

it('prints the document as JSON', async () => {
  expect(JSON.parse(await printed('json', [{ name: null }]))).toEqual({ rows: [{ name: null }] });
});

it('lines a table up on the decimal point, with a dash for what is missing', async () => {
  const rows = [{ name: 'Cairo', latDeg: 30 }, { name: 'Quito', latDeg: -0.18 }, { name: null }];
  expect((await printed('table', rows)).split('\n')).toEqual([
    'name   latDeg',
    'Cairo   30.00',
    'Quito   -0.18',
    '-           -',
    '',
  ]);
});

it('quotes CSV, and defuses formulas but not negative numbers', async () => {
  const rows = [
    { name: 'a, "b"', latDeg: null },
    { name: '=1+1', latDeg: -3 },
    { name: false, latDeg: 0 },
  ];
  expect(await printed('csv', rows)).toBe(`name,latDeg\n"a, ""b""",\n'=1+1,-3\nfalse,0\n`);
});

it('prints the headings when there are no rows', async () => {
  expect(await printed('csv', [])).toBe('name,latDeg\n');
  expect(await printed('table', [])).toBe('name  latDeg\n');
});

it('keeps control characters off the terminal', async () => {
  expect(await printed('table', [{ name: '\x1B[2J' }])).toContain('\uFFFD[2J');
  expect(await capture(() => warn('\x1B[2J'))).toEqual({
    stdout: '',
    stderr: 'warning: \uFFFD[2J\n',
  });
});
