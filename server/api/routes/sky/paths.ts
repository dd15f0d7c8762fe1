import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { DAY_MS, formatTime, SECOND_MS } from '../../../common/time.ts';
import { onePerPlane, orbitPathOf, trackOf } from '../../../coverage/sky-paths.ts';
import type { ElementSet } from '../../../orbit/element-set.ts';
import type { Recording } from '../../../store/recording.ts';
import { satelliteIdField, timeField } from '../../fields.ts';
import { checkInOrder, checkInRun, findSatellite } from '../../in-run.ts';
import { runParameters, satelliteParameter, timeParameter } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, RECORDING_PROBLEMS } from '../find-run.ts';

/** These keep the lines few enough to read, and the work small enough to need no worker. */
const MOST_SATELLITES = 700;
const MOST_PLANES = 24;

const pathSchema = z.object({
  satelliteId: satelliteIdField,
  ecefKm: z
    .array(z.array(z.number()).length(3))
    .describe('x, y and z at even steps of time, without those at which it has decayed'),
});
const trackSchema = pathSchema.extend({
  from: timeField.describe('Of the first point'),
  to: timeField.describe('Of the last point; sooner than asked if the satellite decays'),
  stepS: z.number().describe('From one point to the next; a minute at most'),
});
const orbitsSchema = z.object({ time: timeField, orbits: z.array(pathSchema) });

export type PathView = z.output<typeof pathSchema>;
export type OrbitsView = z.output<typeof orbitsSchema>;

function chosenOf(recording: Recording, timeMs: number, satelliteId?: number): ElementSet[] {
  if (satelliteId !== undefined) return [findSatellite(recording, satelliteId)];
  const sets = recording.elementSets;
  return sets.length > MOST_SATELLITES ? [] : onePerPlane(sets, timeMs, MOST_PLANES);
}

export const getOrbits = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/orbits',
    operationId: 'getOrbits',
    summary: 'One revolution of a satellite, or of each plane, with the Earth held still',
    params: runParameters,
    query: z.strictObject({
      at: timeParameter.describe('ISO 8601; the middle of the revolution'),
      satellite: satelliteParameter.describe(
        `A catalogue number. Without it, one orbit per plane, or none if there are over ${MOST_PLANES} planes or ${MOST_SATELLITES} satellites`,
      ),
    }),
    answer: orbitsSchema,
    problems: RECORDING_PROBLEMS,
  },
  ({ params, query }, { store }) => {
    const recording = findRecording(store, params.id);
    const timeMs = checkInRun(query.at, recording.span, 'at');
    const orbits = chosenOf(recording, timeMs, query.satellite).map((set) => ({
      satelliteId: set.id,
      ecefKm: orbitPathOf(set, timeMs),
    }));
    return { time: formatTime(timeMs), orbits };
  },
);

export const getTrack = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/track',
    operationId: 'getTrack',
    summary: "A satellite's way over the turning Earth between two times up to a day apart",
    params: runParameters,
    query: z.strictObject({
      satellite: satelliteParameter.unwrap().describe('A catalogue number'),
      from: timeParameter.describe('ISO 8601; the first point'),
      to: timeParameter.describe('ISO 8601; the last point'),
    }),
    answer: trackSchema,
    problems: RECORDING_PROBLEMS,
  },
  ({ params, query }, { store }) => {
    const recording = findRecording(store, params.id);
    const fromMs = checkInRun(query.from, recording.span, 'from');
    const toMs = checkInRun(query.to, recording.span, 'to');
    const span = checkInOrder(fromMs, toMs);
    if (toMs - fromMs > DAY_MS) throw new InputError('to: must be at most a day after from');

    const track = trackOf(findSatellite(recording, query.satellite), span);
    return {
      satelliteId: query.satellite,
      from: formatTime(track.fromMs),
      to: formatTime(track.toMs),
      stepS: track.stepMs / SECOND_MS,
      ecefKm: track.ecefKm,
    };
  },
);
