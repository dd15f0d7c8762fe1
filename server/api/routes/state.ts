import { z } from 'zod';
import { chordIdOf } from '../../common/chord-id.ts';
import { toThousandths } from '../../common/rounding.ts';
import { formatTime } from '../../common/time.ts';
import { Orbit } from '../../orbit/orbit.ts';
import type { Recording } from '../../store/recording.ts';
import type { Conditions } from '../conditions.ts';
import { chordIdField, satelliteIdField, timeField } from '../fields.ts';
import { runParameters } from '../parameters.ts';
import { defineRoute } from '../route.ts';
import { conditionsAt } from '../stream/chronicle.ts';
import { findChronicled, RECORDING_PROBLEMS } from './find-run.ts';
import { momentIn, momentParameters } from './moments/moment.ts';

const subChordSchema = z.object({
  name: z.string(),
  satelliteId: satelliteIdField
    .nullable()
    .describe('Who serves it; null if it has none of its own'),
  chordId: chordIdField.nullable().describe('SHA-1 of `satelliteId`'),
  mergedWith: z.string().nullable().describe('The sub-chord whose ring and satellite it shares'),
  relayedThrough: z
    .string()
    .nullable()
    .describe('The sub-chord that it reaches the sky through, by shared gateways'),
});

const satelliteSchema = z.object({
  id: satelliteIdField,
  name: z.string().nullable(),
  ecefKm: z
    .array(z.number())
    .length(3)
    .nullable()
    .describe('Earth-fixed x, y and z; null once it has decayed'),
  up: z.boolean().describe('False while it has failed, and once it has decayed'),
});

/** Setting SGP4 up costs more than one step of it. */
const orbitsByRecording = new WeakMap<Recording, readonly Orbit[]>();

function orbitsOf(recording: Recording): readonly Orbit[] {
  const orbits =
    orbitsByRecording.get(recording) ?? recording.elementSets.map((set) => new Orbit(set));
  orbitsByRecording.set(recording, orbits);
  return orbits;
}

function satelliteAt(
  orbit: Orbit,
  timeMs: number,
  conditions: Conditions,
): z.output<typeof satelliteSchema> {
  const { id, name } = orbit.elementSet;
  const position = orbit.ecefKmAt(timeMs);
  const ecefKm = position && [position.x, position.y, position.z].map(toThousandths);
  return { id, name, ecefKm, up: position !== null && conditions.isUp(id) };
}

function subChordsAt(
  recording: Recording,
  timeMs: number,
  conditions: Conditions,
): z.output<typeof subChordSchema>[] {
  return recording.servingAt(timeMs).map((satelliteId, index) => {
    const { name } = recording.scenario.subChords[index];
    return {
      name,
      satelliteId,
      chordId: satelliteId === null ? null : chordIdOf(satelliteId),
      mergedWith: conditions.mergedWith.get(name) ?? null,
      relayedThrough: conditions.relayedThrough.get(name) ?? null,
    };
  });
}

export const getState = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/state',
    operationId: 'getState',
    summary: 'Who serves each sub-chord, and where each satellite is, at one time',
    params: runParameters,
    query: momentParameters,
    answer: z.object({
      time: timeField,
      subChords: z.array(subChordSchema),
      satellites: z.array(satelliteSchema),
    }),
    problems: RECORDING_PROBLEMS,
  },
  async ({ params, query }, { store }) => {
    const recording = await findChronicled(store, params.id);
    const { timeMs } = momentIn(recording, query.at);

    const conditions = conditionsAt(recording, timeMs);
    return {
      time: formatTime(timeMs),
      subChords: subChordsAt(recording, timeMs, conditions),
      satellites: orbitsOf(recording).map((orbit) => satelliteAt(orbit, timeMs, conditions)),
    };
  },
);
