import { constants, eciToGeodetic } from 'satellite.js';
import { z } from 'zod';
import { toThousandths } from '../../../common/rounding.ts';
import { DAY_MS, formatTime, SECOND_MS } from '../../../common/time.ts';
import { RAD_PER_DEG } from '../../../orbit/angles.ts';
import { ageWarning } from '../../../orbit/element-age.ts';
import { temeToEcefKm } from '../../../orbit/frames.ts';
import { Orbit } from '../../../orbit/orbit.ts';
import type { StoredRecording } from '../../../store/stored-recording.ts';
import { chordIdField, satelliteIdField, timeField } from '../../fields.ts';
import { ringIdOfSatellite } from '../../ground-systems.ts';
import { findSatellite } from '../../in-run.ts';
import { runParameters, wholeNumber } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findChronicled, RECORDING_PROBLEMS } from '../find-run.ts';
import { momentIn, momentParameters } from '../moments/moment.ts';
import { failureAt, HISTORIES } from './histories.ts';

const elementsSchema = z.object({
  epoch: timeField,
  ageDays: z.number().describe('At `time`; negative before the epoch'),
  old: z.boolean().describe('Whether `time` is more than three days from the epoch'),
  inclinationDeg: z.number(),
  eccentricity: z.number(),
  periodS: z.number(),
  perigeeAltitudeKm: z.number().describe("At the epoch, above the Earth's equatorial radius"),
  apogeeAltitudeKm: z.number(),
});

const positionSchema = z.object({
  latDeg: z.number(),
  lonDeg: z.number(),
  altitudeKm: z.number().describe('Above the WGS 84 ellipsoid'),
  speedKmS: z.number().describe('In a frame that does not turn with the Earth'),
});

const satelliteViewSchema = z.object({
  time: timeField,
  id: satelliteIdField,
  name: z.string().nullable(),
  chordId: chordIdField,
  elements: elementsSchema,
  position: positionSchema.nullable().describe('Null once it has decayed'),
  failure: z
    .object({ from: timeField, to: timeField.nullable().describe('Null if it never recovers') })
    .nullable()
    .describe('The failure that it is in, if any'),
  nextTurn: z
    .object({ time: timeField, subChord: z.string() })
    .nullable()
    .describe('When it next begins to serve a sub-chord'),
});

export type SatelliteView = z.output<typeof satelliteViewSchema>;

function elementsOf({ elementSet, satrec }: Orbit, timeMs: number): SatelliteView['elements'] {
  const { epochMs, inclinationDeg, eccentricity, meanMotionRevPerDay } = elementSet;
  return {
    epoch: formatTime(epochMs),
    ageDays: toThousandths((timeMs - epochMs) / DAY_MS),
    old: ageWarning([elementSet], { fromMs: timeMs, toMs: timeMs }) !== null,
    inclinationDeg,
    eccentricity,
    periodS: toThousandths(DAY_MS / SECOND_MS / meanMotionRevPerDay),
    perigeeAltitudeKm: toThousandths(satrec.altp * constants.earthRadius),
    apogeeAltitudeKm: toThousandths(satrec.alta * constants.earthRadius),
  };
}

function positionOf(orbit: Orbit, timeMs: number): SatelliteView['position'] {
  const state = orbit.temeAt(timeMs);
  if (!state) return null;

  // The position has been turned with the Earth already, so the sidereal angle is 0.
  const { latitude, longitude, height } = eciToGeodetic(temeToEcefKm(state.positionKm, timeMs), 0);
  const { x, y, z } = state.velocityKmS;
  return {
    latDeg: toThousandths(latitude / RAD_PER_DEG),
    lonDeg: toThousandths(longitude / RAD_PER_DEG),
    altitudeKm: toThousandths(height),
    speedKmS: toThousandths(Math.hypot(x, y, z)),
  };
}

function failureOf(
  recording: StoredRecording,
  satelliteId: number,
  timeMs: number,
): SatelliteView['failure'] {
  const failure = failureAt(HISTORIES.of(recording).satelliteFaults.of(satelliteId), timeMs);
  if (!failure) return null;

  const { fromMs, toMs } = failure;
  return { from: formatTime(fromMs), to: toMs === null ? null : formatTime(toMs) };
}

function nextTurnOf(
  { handoffs, scenario, span }: StoredRecording,
  satellite: number,
  timeMs: number,
): SatelliteView['nextTurn'] {
  // It can leave each sub-chord only once before it joins one.
  const limit = scenario.subChords.length + 1;
  const { items } = handoffs.page({ satellite, span: { ...span, fromMs: timeMs + 1 }, limit });
  const next = items.find(({ to }) => to === satellite);
  return next ? { time: formatTime(next.timeMs), subChord: next.subChord } : null;
}

export const getSatellite = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/satellites/{satelliteId}',
    operationId: 'getSatellite',
    summary: "A satellite's elements, position and health at one time, and its next turn",
    params: runParameters.extend({
      satelliteId: wholeNumber(z.int().min(1)).describe('A catalogue number'),
    }),
    query: momentParameters,
    answer: satelliteViewSchema,
    problems: { ...RECORDING_PROBLEMS, 404: 'There is no such run, or no such satellite in it' },
  },
  async ({ params: { id, satelliteId }, query }, { store }) => {
    const recording = await findChronicled(store, id, HISTORIES);
    const orbit = new Orbit(findSatellite(recording, satelliteId, 'path'));

    const { timeMs } = momentIn(recording, query.at);
    return {
      time: formatTime(timeMs),
      id: satelliteId,
      name: orbit.elementSet.name,
      chordId: ringIdOfSatellite(recording, satelliteId),
      elements: elementsOf(orbit, timeMs),
      position: positionOf(orbit, timeMs),
      failure: failureOf(recording, satelliteId, timeMs),
      nextTurn: nextTurnOf(recording, satelliteId, timeMs),
    };
  },
);
