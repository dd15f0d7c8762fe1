// A lookup as the API and the command line both show it.
import { z } from 'zod';
import { formatTime } from '../common/time.ts';
import type { LookupOutline } from '../store/lookups.ts';
import { LOOKUP_OUTCOMES, type Lookup } from '../twin/run-result.ts';
import { addressField, satelliteIdField, timeField } from './fields.ts';

export const lookupViewSchema = z.object({
  id: z.int(),
  time: timeField.describe('Its start'),
  subChord: z.string().describe('Where it started'),
  origin: addressField,
  key: z.string(),
  outcome: z.enum(LOOKUP_OUTCOMES),
  reason: z.string().nullable().describe('Why it failed or is missing'),
  value: z.string().nullable().describe('What was found; for a sensor, its gateway'),
  latencyMs: z.number(),
  directMs: z.number().nullable().describe('The round trip of the shortest physical path'),
  hopCount: z.int(),
});

const hopSchema = z.object({
  from: addressField,
  to: addressField,
  subChord: z.string().nullable().describe('The ring; null is the main chord'),
  reason: z.string(),
  sentAfterMs: z.number().describe("Counted from the lookup's start"),
  delayMs: z.number(),
  via: z
    .array(satelliteIdField)
    .readonly()
    .describe('The satellites that relayed it, without its two ends'),
});

export const lookupTraceSchema = lookupViewSchema.extend({
  directVia: z
    .array(satelliteIdField)
    .readonly()
    .nullable()
    .describe("Every satellite on the shortest physical path, from the origin's to the home's"),
  home: z.string().nullable().describe('The sub-chord in which it was found'),
  hops: z.array(hopSchema).readonly(),
});

export const probeTraceSchema = lookupTraceSchema.extend({
  approximate: z
    .boolean()
    .describe('It met a dead end or random loss, so a real lookup might have gone otherwise'),
});

export type LookupTrace = z.output<typeof lookupTraceSchema>;
export type ProbeTrace = z.output<typeof probeTraceSchema>;

export function lookupView({
  id,
  timeMs,
  ...lookup
}: LookupOutline): z.output<typeof lookupViewSchema> {
  return { id, time: formatTime(timeMs), ...lookup };
}

export function lookupTrace({ directVia, home, hops, ...outline }: Lookup): LookupTrace {
  return { ...lookupView({ ...outline, hopCount: hops.length }), directVia, home, hops };
}
