import { ecfToLookAngles, eciToGeodetic, geodeticToEcf } from 'satellite.js';
import { describe, expect, test } from 'vitest';
import { arcBetween } from '../../../client/globe/arc.ts';
import { scaleCoverage } from '../../../client/globe/coverage-scale.ts';
import { FlatLens } from '../../../client/globe/flat-lens.ts';
import { footprintOf } from '../../../client/globe/footprint.ts';
import { groundTowards, groundUnder } from '../../../client/globe/geodesy.ts';
import { HOME_HEIGHT_KM, spotOf } from '../../../client/globe/lens.ts';
import { RoundLens } from '../../../client/globe/round-lens.ts';
import { SiteLayout } from '../../../client/globe/site-layout.ts';
import { Sky } from '../../../client/globe/sky.ts';
import { Skyline } from '../../../server/coverage/skyline.ts';

const RAD = Math.PI / 180;
const VIEWPORT = { width: 1280, height: 600, clearing: { x: 400, y: 0, width: 720, height: 600 } };
const home = (latDeg, lonDeg) => ({ latDeg, lonDeg, heightKm: HOME_HEIGHT_KM });
const lengthOf = ({ x, y, z }) => Math.hypot(x, y, z);

function over(latDeg, lonDeg, height = 0) {
  return geodeticToEcf({ latitude: latDeg * RAD, longitude: lonDeg * RAD, height });
}

function lookFrom(ground, satellite) {
  const { azimuth, elevation } = ecfToLookAngles(eciToGeodetic(ground, 0), satellite);
  return { azimuthDeg: azimuth / RAD, elevationDeg: elevation / RAD };
}

test.each([0, 1, 90, 179.9, 180])('an arc over %d° joins its ends above the Earth', (lonDeg) => {
  const [start, end] = [over(0, 0, 300), over(0, lonDeg, 550)];
  const arc = arcBetween(start, end, 100);

  for (const axis of 'xyz') {
    expect(arc[0][axis]).toBeCloseTo(start[axis], 3);
    expect(arc.at(-1)[axis]).toBeCloseTo(end[axis], 3);
  }
  expect(Math.min(...arc.map(lengthOf))).toBeGreaterThan(6378 + 299);
});

test.each([0, 550, 36_000])('finds the ground under a point %d km up', (heightKm) => {
  const { latDeg, lonDeg } = groundUnder(over(47, -120, heightKm));
  expect(latDeg).toBeCloseTo(47, 3);
  expect(lonDeg).toBeCloseTo(-120, 6);
});

describe('from the edge of a footprint', () => {
  test.each([
    [45, 550, 25],
    [90, 780, 8],
    [-3, 35_786, 0],
  ])('a satellite over %d° at %d km stands at the mask of %d°', (latDeg, heightKm, maskDeg) => {
    const satellite = over(latDeg, 170, heightKm);
    for (const ground of footprintOf(satellite, maskDeg, 24, 1)) {
      expect(Math.abs(lookFrom(ground, satellite).elevationDeg - maskDeg)).toBeLessThan(0.01);
    }
  });

  test('a satellite stands on the skyline', () => {
    const mask = [
      { azimuthDeg: 200, elevationDeg: 15 },
      { azimuthDeg: 20, elevationDeg: 25 },
      { azimuthDeg: 90, elevationDeg: 50 },
    ];
    const satellite = over(41, 2, 550);
    for (const ground of footprintOf(satellite, mask, 36, 3)) {
      const { azimuthDeg, elevationDeg } = lookFrom(ground, satellite);
      expect(Math.abs(elevationDeg - new Skyline(mask).elevationDeg(azimuthDeg))).toBeLessThan(0.1);
    }
  });
});

describe('the globe', () => {
  const lens = new RoundLens(VIEWPORT, home(40, 10));

  test('has its place in the middle of the clearing, with north up and east to the right', () => {
    const middle = spotOf(lens, over(40, 10));
    expect(middle.x).toBeCloseTo(760, 3);
    expect(middle.y).toBeCloseTo(300, 3);
    expect(spotOf(lens, over(50, 10)).y).toBeLessThan(280);
    expect(spotOf(lens, over(40, 20)).x).toBeGreaterThan(780);
  });

  test('hides just what has the camera below its horizon', () => {
    for (let lonDeg = -180; lonDeg < 180; lonDeg += 20) {
      const ground = over(-10, lonDeg);
      const isHidden = lookFrom(ground, over(40, 10, HOME_HEIGHT_KM)).elevationDeg < 0;
      expect(spotOf(lens, ground).isBehindEarth, `${lonDeg}°`).toBe(isHidden);
    }
  });

  test('finds the ground under the pointer, and none in space', () => {
    const { latDeg, lonDeg } = lens.groundAt(spotOf(lens, over(12, 55)));
    expect(latDeg).toBeCloseTo(12, 3);
    expect(lonDeg).toBeCloseTo(55, 3);
    expect(lens.groundAt({ x: 410, y: 10 })).toBeNull();
  });

  test('cuts a link at the limb', () => {
    const [near, far] = lens.trace(arcBetween(over(40, 10, 550), over(-20, 170, 550)));
    const { x, y } = near.points.at(-1);
    expect([near.isBehindEarth, far.isBehindEarth]).toEqual([false, true]);
    expect(Math.abs(Math.hypot(x - 760, y - 300) - lens.earthRadiusPx)).toBeLessThan(1.5);
  });
});

describe('the flat map, at two pixels a degree', () => {
  const lens = new FlatLens(VIEWPORT, home(40, 10));

  function areaOf(strips) {
    const triangles = strips.flatMap((strip) => strip.slice(2).map((_, at) => strip.slice(at)));
    const areas = triangles.map(
      ([a, b, c]) => (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y),
    );
    return areas.reduce((sum, twice) => sum + Math.abs(twice) / 2, 0);
  }

  function coverOf(latDeg, lonDeg) {
    const satellite = over(latDeg, lonDeg, 780);
    return lens.cover(groundTowards(satellite), footprintOf(satellite, 8, 90, 1));
  }

  test('cuts a line at the date line, and takes both parts to the sides', () => {
    const stretches = lens.trace([over(10, 170), over(40, -160)]);
    const rounded = stretches.map(({ points }) => points.map(({ x, y }) => [x, y].map(Math.round)));
    expect(rounded.map(String)).toEqual(['1100,280,1120,260', '400,260,440,220']);
  });

  test('covers as much of a footprint on the date line as of one elsewhere', () => {
    expect(coverOf(30, 175)).toHaveLength(2);
    expect(areaOf(coverOf(30, 175)) / areaOf(coverOf(30, 0))).toBeCloseTo(1, 1);
  });

  test('covers a band of the whole width for a footprint on a pole', () => {
    const { latitude } = eciToGeodetic(footprintOf(over(90, 0, 780), 8, 4, 1)[0], 0);
    expect(areaOf(coverOf(90, 0)) / (720 * 2 * (90 - latitude / RAD))).toBeCloseTo(1, 2);
  });
});

test('the rings of near sites shrink until they are apart, unless one is selected', () => {
  const subChords = [0, 3, 40].map((lonDeg) => ({
    name: `${lonDeg}`,
    latDeg: 0,
    lonDeg,
    heightM: 0,
    system: 'wired',
  }));
  const sky = new Sky({ hasSatellites: true, description: { satellites: [], subChords } });
  const lens = new RoundLens(VIEWPORT, home(0, 0));
  const [first, second, far] = new SiteLayout(lens, sky, []).rings.values();

  expect(first.radiusPx + second.radiusPx).toBeLessThan(second.centre.x - first.centre.x);
  expect(far.radiusPx).toBeGreaterThan(first.radiusPx);
  expect(new SiteLayout(lens, sky, ['0']).rings.get('0').radiusPx).toBe(far.radiusPx);
});

test('a coverage map shows the share of time, until most places are always covered', () => {
  const sparse = { coveredFractions: [0, 0.1, 0.23], meansInView: [0, 0.1, 0.4] };
  const dense = { coveredFractions: [0.9, 1, 1], meansInView: [3, 40, 71] };
  expect(scaleCoverage(sparse)).toMatchObject({ measure: 'coveredFractions', top: 0.25 });
  expect(scaleCoverage(dense)).toMatchObject({ measure: 'meansInView', top: 100 });
});
