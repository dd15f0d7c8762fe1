// An event as the API, the stream and the command line all show it.
import { z } from 'zod';
import { formatTime } from '../common/time.ts';
import { MERGE_REASONS } from '../twin/handoff/reasons.ts';
import { FAULT_KINDS, type RunEvent, WRITE_OUTCOMES } from '../twin/run-result.ts';
import { VERBS } from '../twin/schema/traffic.ts';
import { addressField, satelliteIdField, timeField } from './fields.ts';

const faultSchema = z.object({
  time: timeField,
  kind: z.enum(['fault', 'recovery']),
  fault: z.enum(FAULT_KINDS),
  satelliteIds: z.array(satelliteIdField).readonly().describe('For a laser link, its two ends'),
  subChord: z.string().nullable(),
  gateway: addressField.nullable(),
  lossShare: z.number().nullable().describe('The share of messages that is lost'),
  stabilizeS: z
    .number()
    .nullable()
    .describe(
      'Until the ring that it hit was right again; null if it never was, or as message loss begins',
    ),
});

const mergeSchema = z.object({
  time: timeField,
  kind: z.enum(['merge', 'split']),
  subChord: z.string(),
  host: z.string().describe('The sub-chord whose ring it joins or leaves'),
  satelliteId: satelliteIdField.describe('The satellite that they have in common'),
  reason: z.enum(MERGE_REASONS),
  messages: z.int(),
});

const relaySchema = z.object({
  time: timeField,
  kind: z.literal('relay'),
  subChord: z.string(),
  host: z.string().nullable().describe('Through which it reaches the sky; null when that ends'),
});

const writeSchema = z.object({
  time: timeField,
  kind: z.literal('write'),
  subChord: z.string(),
  origin: addressField,
  operation: z.enum(VERBS).exclude(['lookup']),
  key: z.string(),
  value: z.string().nullable(),
  outcome: z.enum(WRITE_OUTCOMES).describe("`waiting` was still queued at the run's end"),
  reason: z.string().nullable(),
  latencyMs: z.number().nullable().describe('With any time in the queue'),
});

const decaySchema = z.object({
  time: timeField,
  kind: z.literal('decay'),
  satelliteId: satelliteIdField,
});

const electionSchema = z.object({
  time: timeField,
  kind: z.literal('election'),
  subChord: z.string(),
  gateway: addressField.describe("It has the site's only radio from now on"),
  formerGateway: addressField,
  latencyMs: z.number().describe('From when the former one failed or left'),
  messages: z.int(),
});

export const eventViewSchema = z.discriminatedUnion('kind', [
  faultSchema,
  mergeSchema,
  relaySchema,
  writeSchema,
  decaySchema,
  electionSchema,
]);

export type EventView = z.output<typeof eventViewSchema>;

export const EVENT_KINDS = eventViewSchema.options.flatMap(({ shape: { kind } }) =>
  'options' in kind ? kind.options : kind.value,
);

export function eventView({ timeMs, ...details }: RunEvent): EventView {
  return { time: formatTime(timeMs), ...details };
}
