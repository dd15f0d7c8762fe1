// The features of a run's map, as in RFC 7946.
import { formatTime, type TimeSpan } from '../../common/time.ts';
import type { Orbit } from '../../orbit/orbit.ts';
import { aroundGreenwichDeg, footprintOf, pointBelow } from './footprint.ts';
import { cutLine, type LonLat, traceCurve } from './map-lines.ts';
import { type Scene, sampleTimesMs } from './scene.ts';

export interface FootprintSettings {
  readonly timeMs: number;
  readonly maskDeg: number;
}

export function siteFeatures({ subChords }: Scene): object[] {
  return subChords.map(({ name, latDeg, lonDeg, heightM, maskDeg }) =>
    feature('Point', [aroundGreenwichDeg(lonDeg), latDeg, heightM], {
      kind: 'site',
      name,
      maskDeg,
    }),
  );
}

/** None if the satellite does not fly in the span. */
export function trackFeatures(orbit: Orbit, span: TimeSpan): object[] {
  const timesMs = sampleTimesMs(orbit, span, 1);
  const pointAt = (timeMs: number): LonLat | null => {
    const positionKm = orbit.ecefKmAt(timeMs);
    return positionKm && pointBelow(positionKm);
  };
  const lines = cutLine(traceCurve(pointAt, timesMs));
  if (lines.length === 0) return [];

  const { id: satelliteId, name } = orbit.elementSet;
  const [from, to] = [timesMs[0], timesMs[timesMs.length - 1]].map(formatTime);
  return [feature('MultiLineString', lines, { kind: 'track', satelliteId, name, from, to })];
}

/** None if the satellite has decayed. */
export function footprintFeatures(orbit: Orbit, { timeMs, maskDeg }: FootprintSettings): object[] {
  const positionKm = orbit.ecefKmAt(timeMs);
  if (!positionKm) return [];

  const { id: satelliteId, name } = orbit.elementSet;
  const polygons = footprintOf(positionKm, maskDeg).map((ring) => [ring]);
  const properties = { kind: 'footprint', satelliteId, name, time: formatTime(timeMs), maskDeg };
  return [feature('MultiPolygon', polygons, properties)];
}

function feature(type: string, coordinates: unknown, properties: object): object {
  return { type: 'Feature', properties, geometry: { type, coordinates } };
}
