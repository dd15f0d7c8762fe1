import { expect, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { skychord } from '../../support/skychord.ts';

test("finds Iridium's six planes, 31.6° apart, and accounts for every satellite", async () => {
  const file = packagePath('tle/iridium-next-2022-06-17.tle');
  const { shells, inNoPlane } = JSON.parse(
    (await skychord('planes', file, '--format', 'json')).stdout,
  );
  const { planes, inclinationDeg } = shells[0];

  const gapsDeg = planes.map(({ raanDeg }, n) => (raanDeg - planes.at(n - 1).raanDeg + 360) % 360);
  expect(gapsDeg.filter((gapDeg) => Math.abs(gapDeg - 31.6) < 0.5)).toHaveLength(5);
  expect([shells.length, planes.length, inclinationDeg]).toEqual([1, 6, 86.4]);
  expect(new Set([...planes.flatMap(({ satelliteIds }) => satelliteIds), ...inNoPlane]).size).toBe(
    75,
  );
});
