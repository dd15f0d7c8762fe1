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
import { selectionSchema } from '../orbit/selection-schema.ts';

const LONGEST_RUN_S = (366 * DAY_MS) / SECOND_MS;

const time = z.string().refine((text) => tryParseTime(text) !== null, {
  error: (issue) => describeBadTime(String(issue.input)),
});

const constellation = z.strictObject({
  elements: z.string().min(1).describe('An element file, relative to the scenario or absolute'),
  select: selectionSchema.optional().describe('Which of its satellites take part; all by default'),
});

const handoff = z.strictObject({
  policy: z
    .enum(['longest-remaining', 'highest-elevation', 'finger-table'])
    .default('longest-remaining'),
  slotsPerSatellite: z.int().min(1).default(8).describe('Sub-chords that a satellite can serve'),
  overlapS: z
    .number()
    .min(0)
    .max(60)
    .default(2)
    .describe('How long before the last satellite sets the next one joins'),
  hysteresisDeg: z
    .number()
    .min(0)
    .max(90)
    .default(0)
    .describe('Under highest-elevation, how much higher a satellite must be to take over'),
});

const subChord = z.strictObject({
  name: z.string().trim().min(1).max(100),
  latDeg: z.number().min(-90).max(90),
  lonDeg: z.number().min(-180).max(360),
  heightM: z.number().min(-500).max(20_000).default(0).describe('Above the WGS 84 ellipsoid'),
  maskDeg: z.number().min(0).lt(90).default(25).describe('The lowest usable elevation'),
  gateways: z.int().min(1).max(10_000).default(8),
  sensors: z.int().min(0).max(1_000_000).default(100),
});

const subChords = z
  .array(subChord)
  .min(1)
  .superRefine((list, context) => {
    const names = new Set<string>();
    for (const [index, { name }] of list.entries()) {
      if (names.has(name)) {
        const message = `two sub-chords are named "${name}"`;
        context.addIssue({ code: 'custom', path: [index, 'name'], message });
      }
      names.add(name);
    }
  });

const traffic = z.strictObject({
  lookups: z
    .int()
    .min(0)
    .max(1_000_000)
    .default(0)
    .describe('Spread over the run, each from a random gateway for a sensor of another sub-chord'),
});

export const scenarioSchema = z.strictObject({
  name: z.string().trim().min(1).max(200).default('Untitled scenario'),
  start: time.describe('ISO 8601; UTC unless it names a zone'),
  durationS: z.number().min(1).max(LONGEST_RUN_S),
  seed: z.int().min(0).default(1),
  constellation,
  handoff: handoff.prefault({}),
  subChords,
  traffic: traffic.prefault({}),
});

/** A scenario as a user writes it. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
/** A checked scenario, with every default filled in. */
export type Scenario = z.output<typeof scenarioSchema>;
export type SubChordSettings = Scenario['subChords'][number];

export function spanOf(scenario: Scenario): TimeSpan {
  const fromMs = Math.round(parseTime(scenario.start, 'start'));
  return { fromMs, toMs: fromMs + Math.round(scenario.durationS * SECOND_MS) };
}
