import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeAddress, encodeAddress } from '../../client/state/address.ts';
import { LAYERS, TABS } from '../../client/state/view.ts';

const NOON_MS = Date.UTC(2022, 5, 17, 12);
const DEFAULTS = decodeAddress('').address;

const id = fc.integer({ min: 1, max: 999_999_999 });
const timeMs = fc.integer({ min: 0, max: Date.UTC(2100, 0) });
const name = fc.oneof(
  fc.string({ minLength: 1, unit: 'grapheme' }),
  fc.constantFrom('<b>&"', 'a,b:c#1', '%2C + ='),
);
const steps = (min, max, perUnit) =>
  fc.integer({ min: min * perUnit, max: max * perUnit }).map((n) => n / perUnit);
const plain = (fields) => fc.record(fields, { noNullPrototype: true });
const ofKind = (kind, fields) => plain({ kind: fc.constant(kind), ...fields });

const address = plain({
  runId: fc.option(id),
  timeMs: fc.option(fc.oneof(timeMs, fc.constant('now'))),
  tab: fc.constantFrom(null, ...TABS),
  selection: fc.option(
    fc.oneof(
      ofKind('satellite', { satelliteId: id }),
      ofKind('subChord', { subChord: name }),
      ofKind('handoff', { subChord: name, timeMs }),
      ofKind('pass', { subChord: name, satelliteId: id, riseMs: timeMs }),
      ofKind('lookup', { lookupId: id }),
      ofKind('probe', { origin: name, key: name, timeMs }),
    ),
  ),
  layers: fc.subarray([...LAYERS]).map((layers) => new Set(layers)),
  projection: fc.constantFrom('3d', '2d'),
  camera: fc.option(
    plain({
      latDeg: steps(-90, 90, 1e4),
      lonDeg: steps(-180, 180, 1e4),
      heightKm: steps(1, 1e5, 100),
    }),
  ),
  follows: fc.boolean(),
  otherRunId: fc.option(fc.integer({ min: 1 })),
});

test('any address comes back from a URL as it was', () => {
  const holds = (written) => {
    const { search } = new URL(`http://localhost/?${encodeAddress(written)}`);
    expect(decodeAddress(search)).toEqual({ address: written, complaints: [] });
  };
  fc.assert(fc.property(address, holds), { seed: 1, numRuns: 300 });
});

test('it reads well, and leaves out what is as by default', () => {
  const changes = {
    runId: 2,
    timeMs: NOON_MS,
    selection: { kind: 'subChord', subChord: 'São Paulo' },
    camera: { latDeg: 41.387_412, lonDeg: -0.000_01, heightKm: 9000.004 },
  };
  expect(encodeAddress(DEFAULTS)).toBe('');
  expect(encodeAddress({ ...DEFAULTS, ...changes })).toBe(
    'run=2&time=2022-06-17T12:00:00.000Z&subChord=S%C3%A3o+Paulo&camera=41.3874,0,9000',
  );
});

test.each([
  ['run=first', 'run: "first" is not a run\'s number'],
  ['time=2022-02-30', 'time: "2022-02-30" is not a time'],
  ['view=globe', 'view: "globe" is not one of watch, '],
  ['layers=rings', 'layers: "rings" is not one of orbits, '],
  ['camera=91,0,500', 'camera: "91,0,500" is not a latitude'],
  ['camera=1,,500', 'camera: '],
  ['satellite=0x10', 'satellite: "0x10" is not'],
  ['handoff=2022-06-17', 'subChord: the selection needs it'],
  ['tme=12', '"tme": it has no use here'],
  ['projection=3d', 'projection: only the first of several'],
])('%s is said to be bad, and the rest is kept', (bad, complaint) => {
  expect(decodeAddress(`projection=2d&${bad}&follow=yes`)).toEqual({
    address: { ...DEFAULTS, projection: '2d', follows: true },
    complaints: [expect.stringContaining(complaint)],
  });
});

test('an unknown layer does not take the known ones with it', () => {
  const { address, complaints } = decodeAddress('layers=night,fog,lasers');
  expect([address.layers, complaints.length]).toEqual([new Set(['night', 'lasers']), 1]);
});
