import { describe, expect, test } from 'vitest';
import { durationOf, percentOf, signedOf } from '../../../client/panels/tables/figures.ts';
import { NO_FILTERS, parametersOf } from '../../../client/panels/tables/filters.ts';
import { dopplerKhzOf, pointAt } from '../../../client/panels/tables/pass-track.ts';

test.each([
  [0, '0 s'],
  [0.001, '1 ms'],
  [2.04, '2 s'],
  [59.6, '1 min'],
  [132, '2 min 12 s'],
  [7190, '2 h'],
  [90_000, '1 d 1 h'],
])('%d seconds are %s', (durationS, text) => {
  expect(durationOf(durationS).replace(/\s/g, ' ')).toBe(text);
});

test('rounding hides neither an outage nor a success, and gives zero no sign', () => {
  expect([1, 0.99999, 0.00001, 0].map(percentOf)).toEqual(['100 %', '99.9 %', '< 0.1 %', '0 %']);
  expect([-0.001, -1.5, 1.5].map((value) => signedOf(value, 1))).toEqual(['0.0', '−1.5', '+1.5']);
});

describe('filters', () => {
  const satellites = [
    { id: 7, name: 'SAT-100' },
    { id: 8, name: 'SAT-1001' },
    { id: 100, name: 'DEB' },
    { id: 101, name: 'DEB' },
  ];
  const span = { fromMs: Date.UTC(2022, 5, 17), toMs: Date.UTC(2022, 5, 18) };
  const read = (filters, list = 'passes') =>
    parametersOf({ description: { satellites }, span }, list, { ...NO_FILTERS, ...filters });

  test.each([
    [' sat-100 ', '7'],
    ['100', '100'],
    ['1001', '8'],
    ['DEB (101)', '101'],
  ])('%j is satellite %s', (satellite, id) => {
    expect(read({ satellite }).parameters.satellite).toBe(id);
  });

  test.each([
    [{ satellite: 'DEB' }, 'satellite', 'DEB (100), DEB (101)'],
    [{ satellite: 'ISS' }, 'satellite', 'No satellite'],
    [{ from: 'noon' }, 'from', 'not a time'],
    [{ from: '12:00', to: '11:00' }, 'to', 'ends before'],
  ])('%j is refused', (filters, filter, error) => {
    expect(read(filters)).toEqual({ filter, error: expect.stringContaining(error) });
  });

  test('a list ignores the filters that it does not show', () => {
    const filters = { satellite: 'ISS', handoffKind: 'loss', gapKind: 'outage', from: '9:30' };
    expect(read(filters, 'gaps').parameters).toMatchObject({
      kind: 'outage',
      from: '2022-06-17T09:30:00.000Z',
    });
  });
});

test('a point between two samples crosses north the short way', () => {
  const track = [
    { timeMs: 0, azimuthDeg: 350, elevationDeg: 30, dopplerHzPerGhz: 20_000 },
    { timeMs: 1000, azimuthDeg: 10, elevationDeg: 34, dopplerHzPerGhz: 16_000 },
  ];
  const point = pointAt(track, 750);

  expect(point).toMatchObject({ azimuthDeg: 5, elevationDeg: 33 });
  expect(dopplerKhzOf(point, 500)).toBe(8.5);
  expect([pointAt(track, -1), pointAt(track, 1001)]).toEqual([null, null]);
});
