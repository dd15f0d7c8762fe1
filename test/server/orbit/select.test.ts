import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../server/common/errors.ts';
import { matchesPattern } from '../../../server/orbit/name-pattern.ts';
import { Orbit } from '../../../server/orbit/orbit.ts';
import { selectSatellites } from '../../../server/orbit/select.ts';
import { bundled, madeUp, NAME, START_MS } from './samples.ts';

const starlink = bundled('starlink');
const select = (selection, sets = starlink) => selectSatellites(sets, selection, START_MS);
const ids = (selection, sets) => select(selection, sets).map((set) => set.id);

/** The unit vector along the angular momentum, which owes nothing to mean elements. */
function poleOf(set) {
  const { positionKm: r, velocityKmS: v } = new Orbit(set).temeAt(START_MS);
  const pole = [r.y * v.z - r.z * v.y, r.z * v.x - r.x * v.z, r.x * v.y - r.y * v.x];
  return pole.map((part) => part / Math.hypot(...pole));
}

it('takes every satellite by default, in order of id', () => {
  expect(ids(undefined, [madeUp({ id: 10 }), madeUp({ id: 9 })])).toEqual([9, 10]);
});

it('selects by id, name, plane and shell', () => {
  expect(ids({ ids: [48689, 44238, 48689] })).toEqual([44238, 48689]);
  expect(ids({ name: 'starlink-2617' })).toEqual([48689]);
  expect(ids({ plane: NAME })).toHaveLength(23);
  expect(ids({ shell: 48689 })).toHaveLength(1410);
});

it('lets criteria narrow one another', () => {
  expect(ids({ ids: [44238, 47622, 48689], plane: NAME, name: '*-26??' })).toEqual([48689]);
});

it('takes the satellites of the shell whose orbits are least tilted from the plane', () => {
  const reference = poleOf(starlink.find((set) => set.name === NAME));
  const tiltDeg = (set) => {
    const chord = Math.hypot(...poleOf(set).map((part, axis) => part - reference[axis]));
    return (2 * Math.asin(chord / 2) * 180) / Math.PI;
  };
  const nearest = select({ nearestToPlane: { of: NAME, count: 64 } });
  const others = select({ shell: NAME }).filter((set) => !nearest.includes(set));

  expect([nearest.length, others.length]).toEqual([64, 1410 - 64]);
  expect(Math.max(...nearest.map(tiltDeg))).toBeLessThan(Math.min(...others.map(tiltDeg)));
});

it.each([
  [{ ids: [48689, 7] }, 'ids: the catalogue has no satellite 7'],
  [{ name: 'ONEWEB*' }, 'name: no name matches "ONEWEB*"; they look like "STARLINK-24"'],
  [{ plane: 'SPUTNIK' }, 'plane: the catalogue has no satellite "SPUTNIK"'],
  [{ shell: 44249 }, 'shell: STARLINK-61 is in no plane'],
  [{ ids: [44238], plane: NAME }, 'plane: no satellite meets'],
  [{ nearestToPlane: { of: 7, count: 1 } }, 'nearestToPlane.of: the catalogue has no'],
  [{ nearestToPlane: { of: NAME, count: 2000 } }, 'nearestToPlane.count: 2000 satellites'],
])('refuses %j', (selection, message) => {
  expect(() => select(selection)).toThrow(InputError);
  expect(() => select(selection)).toThrow(message);
});

it('refuses a name that several satellites bear', () => {
  const twins = [madeUp({ id: 1, name: 'DEB' }), madeUp({ id: 2, name: 'DEB' })];
  expect(() => select({ plane: 'DEB' }, twins)).toThrow('give one of 1, 2');
});

it('matches patterns as the equivalent regular expression does', () => {
  const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  const property = fc.property(text('aB.*'), text('Ab.*?'), (name, pattern) => {
    const source = pattern.replaceAll('.', '\\.').replaceAll('?', '.').replaceAll('*', '.*');
    expect(matchesPattern(name, pattern)).toBe(new RegExp(`^${source}$`, 'i').test(name));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

it('answers for a pattern that would stall a regular expression', () => {
  expect(matchesPattern('a'.repeat(200), `${'*a'.repeat(50)}b`)).toBe(false);
});
