// Against satellite.js on the TLEs themselves, d3's spherical geometry and Cesium's own reader.
import { readFileSync } from 'node:fs';
import { CzmlDataSource, JulianDate } from 'cesium';
import { geoContains, geoDistance } from 'd3-geo';
import * as sgp4 from 'satellite.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { footprintOf } from '../../../../server/analysis/scene/footprint.ts';
import { EXPORTS } from '../../../../server/api/routes/exports/index.ts';
import { packagePath } from '../../../../server/common/package-path.ts';
import { END_MS, openFormat1, START_MS } from '../../../support/format-1.ts';

const RAD = Math.PI / 180;
const TLE = readFileSync(packagePath('tle/iridium-next-2022-06-17.tle'), 'utf8').split('\n');

function ecefKmOf(id, timeMs) {
  const first = TLE.findIndex((line) => line.startsWith(`1 ${id}`));
  const date = new Date(timeMs);
  const { position } = sgp4.propagate(sgp4.twoline2satrec(TLE[first], TLE[first + 1]), date);
  return sgp4.eciToEcf(position, sgp4.gstime(date));
}

function elevationDegOf(positionKm, [lonDeg, latDeg]) {
  const site = { longitude: lonDeg * RAD, latitude: latDeg * RAD, height: 0 };
  return sgp4.ecfToLookAngles(site, positionKm).elevation / RAD;
}

async function exported(name, parameters, store = openFormat1(), recording = store.open(1)) {
  const definition = EXPORTS.find((each) => each.name === name);
  const queries = { ask: async (query, question) => query.answer(question, store) };
  const { content } = definition.open(recording, definition.parameters.parse(parameters), queries);

  let text = '';
  for await (const chunk of content) text += chunk;
  return JSON.parse(text);
}

const edgesOf = (line) => line.slice(1).map((point, index) => [line[index], point]);

/** On the flat map, which is how RFC 7946 reads a polygon. */
function encloses(ring, [x, y]) {
  const crossed = edgesOf(ring).filter(
    ([[x1, y1], [x2, y2]]) => y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1),
  );
  return crossed.length % 2 === 1;
}

test.each([
  ['in the open', 40, 10, 550, 25, 1],
  ['over the date line', -20, 178, 780, 8, 2],
  ['centred on the date line', 0, 180, 780, 8, 2],
  ['over the north pole', 82, -60, 780, 8, 1],
  ['over the south pole and the date line', -84, 180, 1200, 0, 1],
  ['right above a pole', 90, 0, 780, 8, 1],
  ['just short of a pole', 69.5, 170, 780, 8, 2],
  ['from the geostationary belt', 0, -150, 35_786, 5, 2],
])('a footprint %s holds what sees the satellite', (_, lat, lon, height, maskDeg, pieces) => {
  const positionKm = sgp4.geodeticToEcf({ latitude: lat * RAD, longitude: lon * RAD, height });
  const rings = footprintOf(positionKm, maskDeg);
  expect(rings).toHaveLength(pieces);

  for (const ring of rings) {
    expect(ring.at(-1)).toEqual(ring[0]);
    expect(ring.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90)).toBe(true);
    const area = edgesOf(ring).reduce((sum, [[x1, y1], [x2, y2]]) => sum + x1 * y2 - x2 * y1, 0);
    expect(area).toBeGreaterThan(0);

    const corners = ring.filter(([x]) => Math.abs(x) < 180);
    const errorsDeg = corners.map((point) => Math.abs(elevationDegOf(positionKm, point) - maskDeg));
    expect(Math.max(...errorsDeg)).toBeLessThan(0.001);
  }

  const wrong = [];
  for (let y = -89.5; y < 90; y += 2.98) {
    for (let x = -179.5; x < 180; x += 5.98) {
      const marginDeg = elevationDegOf(positionKm, [x, y]) - maskDeg;
      const isInside = rings.some((ring) => encloses(ring, [x, y]));
      if (Math.abs(marginDeg) > 0.1 && isInside !== marginDeg > 0) wrong.push([x, y]);
    }
  }
  expect(wrong).toEqual([]);
});

test('GeoJSON has the sites, and tracks that follow the satellites and stop at the date line', async () => {
  const { type, features } = await exported('geojson', { at: '2022-06-17T00:10Z', maskDeg: '30' });
  const ofKind = (kind) => features.filter(({ properties }) => properties.kind === kind);
  expect(type).toBe('FeatureCollection');
  expect(ofKind('site')[0].geometry).toEqual({ type: 'Point', coordinates: [178.44, -18.14, 0] });
  expect([ofKind('track').length, ofKind('footprint').length]).toEqual([75, 75]);

  const below = (id, timeMs) => {
    const { longitude, latitude } = sgp4.eciToGeodetic(ecefKmOf(id, timeMs), 0);
    return [longitude / RAD, latitude / RAD];
  };
  const distanceKm = ([x, y], [[x1, y1], [x2, y2]]) => {
    const squeeze = Math.cos(y * RAD) ** 2;
    const along = (x - x1) * (x2 - x1) * squeeze + (y - y1) * (y2 - y1);
    const share = Math.min(1, Math.max(0, along / ((x2 - x1) ** 2 * squeeze + (y2 - y1) ** 2)));
    return 6371 * geoDistance([x, y], [x1 + share * (x2 - x1), y1 + share * (y2 - y1)]);
  };

  for (const { properties, geometry } of ofKind('track')) {
    const edges = geometry.coordinates.flatMap(edgesOf);
    expect(Math.max(...edges.map(([[x1], [x2]]) => Math.abs(x2 - x1)))).toBeLessThan(20);
    for (let timeMs = START_MS; timeMs < END_MS; timeMs += 97_000) {
      const point = below(properties.satelliteId, timeMs);
      expect(Math.min(...edges.map((edge) => distanceKm(point, edge)))).toBeLessThan(2.5);
    }
  }
  expect(ofKind('track').some(({ geometry }) => geometry.coordinates.length > 1)).toBe(true);

  for (const { properties, geometry } of ofKind('footprint')) {
    // d3 winds the other way.
    const coordinates = geometry.coordinates.map(([ring]) => [ring.toReversed()]);
    const centre = below(properties.satelliteId, START_MS + 600_000);
    expect(geoContains({ type: 'MultiPolygon', coordinates }, centre)).toBe(true);
    expect(properties.maskDeg).toBe(30);
  }
});

test('Cesium puts the satellites where they are, and links follow the handoffs', async () => {
  const store = openFormat1();
  const recording = store.open(1);
  const fromMs = START_MS + 100_000;
  const packets = await exported('czml', { from: new Date(fromMs).toISOString() }, store);
  // The reader compares each property's type with this class of the browser's.
  vi.stubGlobal('Image', class {});
  onTestFinished(() => vi.unstubAllGlobals());
  const { entities } = await CzmlDataSource.load(packets);
  const names = recording.scenario.subChords.map(({ name }) => name);

  expect(entities.values.filter(({ description }) => description)).toEqual([]);
  expect(entities.getById('site/1').label.text.getValue()).toBe('<b>Nadi</b>');

  const changesMs = recording.handoffsIn({ fromMs, toMs: END_MS }).map(({ timeMs }) => timeMs);
  const aroundChangesMs = changesMs.flatMap((timeMs) => [timeMs - 1, timeMs + 1]);
  for (const timeMs of [fromMs, fromMs + 20_000, ...aroundChangesMs, END_MS - 20_000]) {
    const time = JulianDate.fromDate(new Date(timeMs));
    const errorM = ({ x, y, z }, id) => {
      const expected = ecefKmOf(id, timeMs);
      return Math.hypot(x - expected.x * 1000, y - expected.y * 1000, z - expected.z * 1000);
    };
    for (const { id } of recording.elementSets) {
      const position = entities.getById(`satellite/${id}`).position.getValue(time);
      expect(errorM(position, id)).toBeLessThan(10);
    }

    const serving = recording.servingAt(timeMs);
    const shown = entities.values.filter((entity) => entity.polyline && entity.isAvailable(time));
    const expected = names.flatMap((_, site) =>
      serving[site] ? `link/${site}/${serving[site]}` : [],
    );
    expect(shown.map(({ id }) => id).sort()).toEqual(expected);
    for (const { id, polyline } of shown) {
      expect(errorM(polyline.positions.getValue(time)[1], id.split('/')[2])).toBeLessThan(10);
    }
  }
});

test('satellites can be chosen, and what is too much or not in the run is refused', async () => {
  const store = openFormat1();
  const recording = store.open(1);
  const idsIn = async (parameters, opened = recording) =>
    (await exported('czml', parameters, store, opened))
      .filter(({ id }) => id.startsWith('satellite/'))
      .map(({ id }) => Number(id.split('/')[1]));
  const serving = new Set(recording.handoffsIn(recording.span).flatMap(({ to }) => to ?? []));

  expect(await idsIn({ satellites: '42961,42959' })).toEqual([42959, 42961]);
  expect(new Set(await idsIn({ satellites: 'serving' }))).toEqual(serving);
  await expect(idsIn({ satellites: '5' })).rejects.toThrow('run 1 has no satellite 5');
  await expect(idsIn({ to: '2023-01-01' })).rejects.toThrow(/^to: .* is outside the run/);

  const large = {
    ...recording,
    span: { fromMs: START_MS, toMs: Date.parse('2023-01-01') },
    elementSets: Array.from({ length: 10_744 }, (_, id) => ({ id })),
  };
  expect(new Set(await idsIn({ to: '2022-06-17T00:20Z' }, large))).toEqual(serving);
  await expect(idsIn({ satellites: 'all', to: '2022-06-18' }, large)).rejects.toThrow(
    'holds 10744 for 279 minutes at most',
  );
  await expect(idsIn({ to: '2022-12-01' }, large)).rejects.toThrow('31 days at most');
});
