// What format 1 keeps as JSON. The API's schemas are free to grow; these stay as they are.
import { z } from 'zod';
import type { ElementSet } from '../../orbit/element-set.ts';
import { MERGE_REASONS } from '../../twin/handoff/reasons.ts';
import {
  type EventDetails,
  FAULT_KINDS,
  type RunSummary,
  WRITE_OUTCOMES,
} from '../../twin/run-result.ts';
import { VERBS } from '../../twin/schema/traffic.ts';

export const count = z.int().min(0);
export const text = z.string();
const figure = z.number().nullable();

/** The years 0 to 9999, which is all that ISO 8601 can write. */
export const instantMs = z.number().min(-62_167_219_200_000).max(253_402_300_799_999);

/** The schemas of what only one run can tell right from wrong. */
export interface Names {
  readonly subChord: z.ZodType<string>;
  readonly satelliteId: z.ZodType<number>;
}

export const elementSetSchema: z.ZodType<ElementSet> = z.strictObject({
  id: count,
  name: text.nullable(),
  epochMs: instantMs,
  meanMotionRevPerDay: z.number().positive(),
  eccentricity: z.number().min(0).lt(1),
  inclinationDeg: z.number().min(0).max(180),
  raanDeg: z.number(),
  argOfPerigeeDeg: z.number(),
  meanAnomalyDeg: z.number(),
  bstarPerEarthRadius: z.number(),
});

function counts<const Name extends string>(...names: Name[]): z.ZodType<Record<Name, number>> {
  return z.record(z.enum(names), count);
}

export function summarySchemaOf({ subChord }: Names): z.ZodType<RunSummary> {
  return z.strictObject({
    digest: text,
    subChords: z.array(
      z.strictObject({
        name: subChord,
        coveredFraction: z.number(),
        connectedFraction: z.number(),
        handoffs: count,
        outages: count,
        merges: count,
        figures: z.record(text, figure).optional(),
      }),
    ),
    lookups: z.strictObject({
      total: count,
      found: count,
      meanHops: figure,
      meanLatencyMs: figure,
      stretch: figure,
      failures: z.record(text, count),
    }),
    writes: counts(...WRITE_OUTCOMES, 'total', 'queued'),
    keys: counts('acknowledged', 'lost', 'unlisted', 'moved'),
    stabilization: z.strictObject({
      events: count,
      unfinished: count,
      meanS: figure,
      longestS: figure,
    }),
    messages: count,
    load: z.strictObject({
      meanMessages: z.number(),
      mostMessages: count,
      busiestSatelliteId: count.nullable(),
    }),
  });
}

export function eventSchemaOf({ subChord, satelliteId }: Names): z.ZodType<EventDetails> {
  return z.discriminatedUnion('kind', [
    z.strictObject({
      kind: z.enum(['fault', 'recovery']),
      fault: z.enum(FAULT_KINDS),
      satelliteIds: z.array(satelliteId),
      subChord: subChord.nullable(),
      gateway: text.nullable(),
      lossShare: figure,
      stabilizeS: figure,
    }),
    z.strictObject({
      kind: z.enum(['merge', 'split']),
      subChord,
      host: subChord,
      satelliteId,
      reason: z.enum(MERGE_REASONS),
      messages: count,
    }),
    z.strictObject({ kind: z.literal('relay'), subChord, host: subChord.nullable() }),
    z.strictObject({
      kind: z.literal('write'),
      subChord,
      origin: text,
      operation: z.enum(VERBS).exclude(['lookup']),
      key: text,
      value: text.nullable(),
      outcome: z.enum(WRITE_OUTCOMES),
      reason: text.nullable(),
      latencyMs: figure,
    }),
    z.strictObject({ kind: z.literal('decay'), satelliteId }),
    z.strictObject({
      kind: z.literal('election'),
      subChord,
      gateway: text,
      formerGateway: text,
      latencyMs: z.number(),
      messages: count,
    }),
  ]);
}

export function traceSchemaOf({ subChord, satelliteId }: Names): z.ZodType {
  const via = z.array(satelliteId);
  const hop = z.tuple([text, text, subChord.nullable(), text, z.number(), z.number(), via]);
  return z.tuple([subChord.nullable(), via.nullable(), z.array(hop)]);
}
