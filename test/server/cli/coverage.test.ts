import { expect, it } from 'vitest';
import { coverageCommand } from '../../../server/cli/coverage.ts';
import { InputError } from '../../../server/common/errors.ts';
import { scratchFile } from '../../support/scratch.ts';
import { fileOf, skyfield } from '../orbit/samples.ts';
import { capture } from './capture.ts';

const DAY = ['--from', '2022-06-17', '--to', '2022-06-18'];

async function coverage(...words) {
  const args = [fileOf(skyfield.tle.join('\n')), ...DAY, ...words];
  return (await capture(() => coverageCommand().parseAsync(args, { from: 'user' }))).stdout;
}

it("counts Skyfield's passes, with each site's own mask before that of the option", async () => {
  const rows = skyfield.sites.map(({ name, latDeg, lonDeg, heightM, maskDeg }) =>
    [`"${name}"`, latDeg, lonDeg, heightM, maskDeg === 10 ? '' : maskDeg].join(','),
  );
  const file = scratchFile('sites.csv', `name,latDeg,lonDeg,heightM,maskDeg\n${rows.join('\n')}`);
  const { sites } = JSON.parse(await coverage('--sites', file, '--mask', '10', '--format', 'json'));

  expect(sites).toMatchObject(
    skyfield.sites.map(({ name, passes }) => ({
      name,
      passes: passes.length,
      meanInView: expect.closeTo(
        passes.reduce((sum, [, riseS, , setS]) => sum + setS - riseS, 0) / 86_400,
        3,
      ),
    })),
  );
});

it('lists the gaps on request', async () => {
  const where = ['--site', '90,0', '--mask', '89.9', '--list-gaps', '--format'];
  const gap = {
    from: '2022-06-17T00:00:00.000Z',
    to: '2022-06-18T00:00:00.000Z',
    durationS: 86_400,
  };

  expect(JSON.parse(await coverage(...where, 'json')).sites).toMatchObject([
    { coveredFraction: 0, gaps: 1, longestGapS: 86_400, gapList: [gap] },
  ]);
  expect(await coverage(...where, 'csv')).toBe(
    `name,from,to,durationS\n"90,0",${gap.from},${gap.to},86400\n`,
  );
});

it('gives a cell of a grid what it gives a site at the same place', async () => {
  const rest = ['--mask', '0:10 180:30', '--min-duration', '120', '--format', 'json'];
  const { cells } = JSON.parse(await coverage('--grid', '90', ...rest));
  const [{ name, ...site }] = JSON.parse(await coverage('--site', '45N,135W', ...rest)).sites;

  expect([name, cells.length]).toEqual(['45N,135W', 8]);
  expect(cells[4]).toEqual(site);
});

it.each([
  [['--mask', '10'], 'say where, with --sites, --site or --grid'],
  [['--grid', '10'], '--mask is needed, since the grid has no mask'],
  [['--grid', '7', '--mask', '10'], '--grid: cells of 7° do not fit'],
  [['--grid', '0', '--mask', '10'], '--grid: cells of 0° do not fit'],
  [['--site', '0,0', '--mask', '10', '--min-duration', '5min'], '"5min" is not a decimal number'],
])('refuses %j', async (words, message) => {
  const attempt = coverage(...words);
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});
