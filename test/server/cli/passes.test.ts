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

it.each([
  [{ site: '41.4' }, '--site: "41.4" is not LAT,LON'],
  [{ site: '41,39,2,17' }, 'with decimal points'],
  [{ site: '41.4,' }, '--site: the longitude "" is not a decimal number'],
  [{ site: '139.7,35.7' }, '--site: the latitude 139.7 is not between -90 and 90'],
  [{ site: '0,0,1e6' }, '--site: the height in metres 1e6 is not between'],
  [{ mask: '0x10' }, '--mask: the elevation "0x10" is not a decimal number'],
  [{ mask: '90' }, '--mask: the elevation must be below 90'],
  [{ from: 'today' }, '--from: "today" is not an ISO 8601 time'],
  [{ to: '2022-06-17' }, '--to: 2022-06-17T00:00:00.000Z is not after --from'],
  [{ to: '2202-06-18' }, 'more than 366 days after --from'],
])('refuses %j', async (changes, message) => {
  const attempt = passes(changes);
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});
