import { expect, it } from 'vitest';
import { passesCommand } from '../../../server/cli/passes.ts';
import { InputError } from '../../../server/common/errors.ts';
import { fileOf, START_MS, skyfield } from '../orbit/samples.ts';
import { capture } from './capture.ts';

const QUITO = { site: '-0.1807,-78.4678,2850', mask: '10', from: '2022-06-17', to: '2022-06-18' };

function passes(changes) {
  const options = Object.entries({ ...QUITO, ...changes });
  const words = options.flatMap(([name, value]) => [`--${name}`, value]);
  const file = fileOf(skyfield.tle.join('\n'));
  return capture(() => passesCommand().parseAsync([file, ...words], { from: 'user' }));
}

it("lists Skyfield's passes over a site south and west of zero", async () => {
  const listed = JSON.parse((await passes({ format: 'json' })).stdout).passes;
  const { passes: wanted } = skyfield.sites.find((site) => site.name === 'Quito');
  const risesS = wanted.map(([, riseS]) => riseS).sort((first, second) => first - second);

  expect(listed.map((pass) => (Date.parse(pass.rise) - START_MS) / 1000)).toEqual(
    risesS.map((riseS) => expect.closeTo(riseS, 1)),
  );
  expect(listed.map((pass) => pass.clippedStart)).toEqual(risesS.map((riseS) => riseS === 0));
});

it('prints a table by default', async () => {
  expect((await passes({ site: '41.4, 2.2' })).stdout).toMatch(/^satelliteId +rise +peak +set /);
});

it('prints the same passes in every format, across several days', async () => {
  const listed = async (format) => (await passes({ to: '2022-06-25', format })).stdout;
  const json = await listed('json');
  const rows = JSON.parse(json).passes.map((pass) => Object.values(pass));
  const cellsOf = (text, separator) =>
    text
      .trimEnd()
      .split('\n')
      .slice(1)
      .map((line) => line.trim().split(separator))
      .map((cells) => cells.map((cell) => (cell.endsWith('Z') ? cell : JSON.parse(cell))));

  expect(json).toBe(`${JSON.stringify(JSON.parse(json), null, 2)}\n`);
  expect(cellsOf(await listed('csv'), ',')).toEqual(rows);
  expect(cellsOf(await listed('table'), / +/)).toEqual(rows);
});

it('prints an empty list if no pass is long enough', async () => {
  const { stdout } = await passes({
    to: '2022-06-17T01:00',
    'min-duration': '3601',
    format: 'json',
  });
  expect(JSON.parse(stdout)).toEqual({ passes: [] });
});

it.each([
  [{ site: '41.4' }, '--site: "41.4" is not LAT,LON'],
  [{ site: '41,39,2,17' }, 'with decimal points'],
  [{ site: '41.4,' }, '--site: the longitude "" is not written like'],
  [{ site: '139.7,35.7' }, '--site: the latitude "139.7" is not between -90 and 90'],
  [{ site: '0,0,1e6' }, '--site: the height in metres 1e6 is not between'],
  [{ mask: '0x10' }, '--mask: "0x10" is neither an elevation'],
  [{ mask: '90' }, '--mask: the elevation must be below 90'],
  [{ from: 'today' }, '--from: "today" is not an ISO 8601 time'],
  [{ to: '2022-06-17' }, '--to: 2022-06-17T00:00:00.000Z is not after --from'],
  [{ to: '2202-06-18' }, 'more than 366 days after --from'],
])('refuses %j', async (changes, message) => {
  const attempt = passes(changes);
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});
