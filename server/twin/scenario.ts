// The one schema of a scenario. It checks files and API requests, and is published as JSON Schema.
import { z } from 'zod';
import {
  DAY_MS,
  describeBadTime,
  parseTime,
  SECOND_MS,
  type TimeSpan,
  tryParseTime,
} from '../common/time.ts';
import { sourceSchema } from '../orbit/source-schema.ts';
import { inconsistenciesOf } from './schema/consistency.ts';
import { faultSchema } from './schema/faults.ts';
import { chordSchema, directorySchema, handoffSchema, networkSchema } from './schema/settings.ts';
import { subChordSchema } from './schema/sub-chord.ts';
import { trafficSchema } from './schema/traffic.ts';

const LONGEST_RUN_S = (366 * DAY_MS) / SECOND_MS;
const MOST_SOURCES = 32;

const start = z
  .string()
  .refine((text) => startsNow(text) || tryParseTime(text) !== null, {
    error: (issue) => `${describeBadTime(String(issue.input))}, nor "now"`,
  })
  .describe('ISO 8601, in UTC unless it names a zone; or now');

const constellation = z
  .union([sourceSchema, z.array(sourceSchema).min(1).max(MOST_SOURCES), z.literal('none')])
  .describe('A source of satellites, or a list of them; or none, for peer rings');

/** Each setting checked alone. A recording needs no more, and so opens whatever the limits. */
export const settingsSchema = z.strictObject({
  name: z.string().trim().min(1).max(200).default('Untitled scenario'),
  start,
  durationS: z.number().min(1).max(LONGEST_RUN_S),
  seed: z.int().min(0).default(1),
  constellation,
  handoff: handoffSchema.prefault({}),
  chord: chordSchema.prefault({}),
  directory: directorySchema.prefault({}),
  network: networkSchema.prefault({}),
  subChords: z.array(subChordSchema).min(1),
  traffic: trafficSchema.prefault({}),
  faults: z.array(faultSchema).default([]),
});

export const scenarioSchema = settingsSchema.superRefine((scenario, context) => {
  for (const { path, message } of inconsistenciesOf(scenario)) {
    context.addIssue({ code: 'custom', path, message });
  }
});

/** A checked scenario, with every default filled in. */
export type Scenario = z.output<typeof settingsSchema>;
export type SubChordSettings = Scenario['subChords'][number];

/** Such a start is replaced by the time when the scenario is loaded. */
export function startsNow(text: string): boolean {
  return text.trim().toLowerCase() === 'now';
}

export function spanOf(scenario: Scenario): TimeSpan {
  const fromMs = Math.round(parseTime(scenario.start, 'start'));
  return { fromMs, toMs: fromMs + Math.round(scenario.durationS * SECOND_MS) };
}
