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
import { maskSchema } from '../coverage/mask-schema.ts';
import { sourceSchema } from '../orbit/source-schema.ts';

const LONGEST_RUN_S = (366 * DAY_MS) / SECOND_MS;
const MOST_SOURCES = 32;

const start = z
  .string()
  .refine((text) => startsNow(text) || tryParseTime(text) !== null, {
    error: (issue) => `${describeBadTime(String(issue.input))}, nor "now"`,
  })
  .describe('ISO 8601, in UTC unless it names a zone; or now');

const constellation = z
  .union([sourceSchema, z.array(sourceSchema).min(1).max(MOST_SOURCES)])
  .describe('A source of satellites, or a list of them');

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

const chord = z.strictObject({
  successors: z.int().min(1).max(64).default(16).describe('The length of a successor list'),
  replicas: z.int().min(1).max(16).default(3).describe('How many nodes hold each key'),
  hybrid: z
    .boolean()
    .default(true)
    .describe('Hybrid Chord: a satellite routes in a sub-chord but stores none of its keys'),
  proximityFingers: z
    .boolean()
    .default(true)
    .describe('On the main chord, route by the nearest of a finger and its successors'),
  stabilizeEveryS: z
    .number()
    .min(1)
    .optional()
    .describe('Stabilize at this interval too, not only after events'),
});

const network = z.strictObject({
  laserRangeKm: z.number().positive().default(5400).describe('The longest laser link'),
  processingMs: z
    .number()
    .min(0)
    .max(100)
    .default(0.1)
    .describe('Added for each laser or radio link that a message crosses'),
  groundHopMs: z
    .number()
    .positive()
    .max(500)
    .default(1)
    .describe('From one gateway to another at the same site'),
});

const subChord = z.strictObject({
  name: z.string().trim().min(1).max(100),
  latDeg: z.number().min(-90).max(90),
  lonDeg: z.number().min(-180).max(360),
  heightM: z.number().min(-500).max(20_000).default(0).describe('Above the WGS 84 ellipsoid'),
  maskDeg: maskSchema.default(25),
  minDurationS: z.number().min(0).default(0).describe('Shorter passes are not used'),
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

export const scenarioSchema = z
  .strictObject({
    name: z.string().trim().min(1).max(200).default('Untitled scenario'),
    start,
    durationS: z.number().min(1).max(LONGEST_RUN_S),
    seed: z.int().min(0).default(1),
    constellation,
    handoff: handoff.prefault({}),
    chord: chord.prefault({}),
    network: network.prefault({}),
    subChords,
    traffic: traffic.prefault({}),
  })
  .refine(
    ({ traffic, subChords }) =>
      traffic.lookups === 0 || subChords.some(({ sensors }) => sensors > 0),
    {
      path: ['traffic', 'lookups'],
      error: 'there is nothing to look up: no sub-chord has a sensor',
    },
  );

/** A scenario as a user writes it. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
/** A checked scenario, with every default filled in. */
export type Scenario = z.output<typeof scenarioSchema>;
export type SubChordSettings = Scenario['subChords'][number];

/** Such a start is replaced by the time when the scenario is loaded. */
export function startsNow(text: string): boolean {
  return text.trim().toLowerCase() === 'now';
}

export function spanOf(scenario: Scenario): TimeSpan {
  const fromMs = Math.round(parseTime(scenario.start, 'start'));
  return { fromMs, toMs: fromMs + Math.round(scenario.durationS * SECOND_MS) };
}
