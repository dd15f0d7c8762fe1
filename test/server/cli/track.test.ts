import { expect, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { skychord } from '../../support/skychord.ts';

const track = (satellite, ...more) =>
  skychord(
    ...['track', packagePath('tle/starlink-2022-06-17.tle'), '--satellite', satellite],
    ...['--site', '41.3874,2.1686,12', '--mask', 25],
    ...['--from', '2022-06-17T18:20Z', '--to', '2022-06-17T18:40Z', ...more],
  );

test('samples a pass from mask to mask, with the shift falling through zero', async () => {
  const { stdout } = await track('starlink-1445', '--frequency-mhz', 11_325, '--format', 'json');
  const [{ rise, peak, set, samples }] = JSON.parse(stdout).passes;
  const at = (time) => samples.find((sample) => sample.time === time);

  expect([samples[0], samples.at(-1)]).toEqual([at(rise), at(set)]);
  expect(at(rise).elevationDeg).toBeCloseTo(25, 2);
  expect(at(set).elevationDeg).toBeCloseTo(25, 2);
  expect(at(rise).dopplerHz).toBeCloseTo((-at(rise).rangeRateKmS / 299_792.458) * 11_325e6, 0);
  expect(Math.abs(at(peak).dopplerHz)).toBeLessThan(at(rise).dopplerHz / 50);
  expect(at(set).dopplerHz).toBeLessThan(0);
});

test('names the option that is wrong', async () => {
  expect((await track('HUBBLE')).stderr).toMatch(/--satellite: .*no satellite "HUBBLE"/);
  expect((await track('STARLINK-1445', '--frequency-mhz', 437e6)).stderr).toMatch(/in MHz/);
});
