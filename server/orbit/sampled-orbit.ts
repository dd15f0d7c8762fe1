import { json2satrec, type SatRec } from 'satellite.js';
import { formatTime } from '../common/time.ts';
import type { ElementSet } from './element-set.ts';
import { Orbit } from './orbit.ts';

/** An orbit with a record of SGP4's own, for the samplers that call SGP4 directly. */
export class SampledOrbit extends Orbit {
  readonly satrec: SatRec = satrecOf(this.elementSet);
}

function satrecOf(set: ElementSet): SatRec {
  return json2satrec({
    NORAD_CAT_ID: set.id,
    EPOCH: withMicroseconds(set.epochMs),
    MEAN_MOTION: set.meanMotionRevPerDay,
    ECCENTRICITY: set.eccentricity,
    INCLINATION: set.inclinationDeg,
    RA_OF_ASC_NODE: set.raanDeg,
    ARG_OF_PERICENTER: set.argOfPerigeeDeg,
    MEAN_ANOMALY: set.meanAnomalyDeg,
    BSTAR: set.bstarPerEarthRadius,
    // SGP4 uses none of the rest.
    OBJECT_NAME: '',
    OBJECT_ID: '',
    ELEMENT_SET_NO: 0,
    MEAN_MOTION_DOT: 0,
    MEAN_MOTION_DDOT: 0,
  });
}

function withMicroseconds(timeMs: number): string {
  const wholeMs = Math.floor(timeMs);
  const microseconds = String(Math.floor((timeMs - wholeMs) * 1000)).padStart(3, '0');
  return formatTime(wholeMs).replace('Z', `${microseconds}Z`);
}
