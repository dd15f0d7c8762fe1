import { z } from 'zod';
import type { RunSummary } from '../twin/run-result.ts';
import { satelliteIdField } from './fields.ts';
import type { DeepReadonly } from './route.ts';

const subChord = z.object({
  name: z.string(),
  coveredFraction: z.number().describe('The share of the run in which a satellite served it'),
  connectedFraction: z.number().describe('The share in which it was served, merged or relayed'),
  handoffs: z.int().describe('Counts the kind `handoff` only'),
  outages: z.int().describe('The stretches with no way to the sky'),
  merges: z.int(),
  figures: z
    .record(z.string(), z.number().nullable())
    .optional()
    .describe('Those of its node classes, LoRa or mobile network, or single uplink'),
});

const lookups = z.object({
  total: z.int(),
  found: z.int(),
  meanHops: z.number().nullable().describe('Over those found, like the next two; null if none was'),
  meanLatencyMs: z.number().nullable(),
  stretch: z.number().nullable(),
  failures: z.record(z.string(), z.int()).describe('All that were not found, counted by reason'),
});

const writes = z.object({
  total: z.int().describe("The sensors' own included"),
  acknowledged: z.int(),
  missing: z.int(),
  refused: z.int(),
  failed: z.int(),
  waiting: z.int().describe("Still queued at the run's end"),
  queued: z.int().describe('Those that had to wait, whatever their outcome'),
});

const keys = z.object({
  acknowledged: z.int().describe('Keys with an acknowledged write'),
  lost: z.int().describe('Of those, how many have no copy of it left at the end'),
  unlisted: z.int().describe('Those that survive, but that the directory has no record of'),
  moved: z.int().describe('Copies that went from node to node, by handoffs and repairs'),
});

const stabilization = z.object({
  events: z.int().describe('Faults and recoveries'),
  unfinished: z.int().describe("Those whose ring was not right again by the run's end"),
  meanS: z.number().nullable(),
  longestS: z.number().nullable(),
});

const schema = z.object({
  digest: z.string().describe("A hash of the run's events"),
  subChords: z.array(subChord),
  lookups,
  writes,
  keys,
  stabilization,
  messages: z.int().describe('Every transmission, acknowledgements and repeats included'),
  load: z
    .object({
      meanMessages: z.number(),
      mostMessages: z.int(),
      busiestSatelliteId: satelliteIdField.nullable().describe('Null with no satellites'),
    })
    .describe('Of the messages that a satellite sent, received or relayed'),
});

type IfSame<First, Second, Then> = [First, Second] extends [Second, First] ? Then : never;

/** This fails to compile if the schema or `RunSummary` has a field that the other lacks. */
export const summarySchema: IfSame<
  DeepReadonly<z.output<typeof schema>>,
  RunSummary,
  typeof schema
> = schema;
