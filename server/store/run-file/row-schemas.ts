// A run file may come from anyone, so each row is checked down to what is packed inside it.

import { z } from 'zod';
import { messageOf } from '../../common/errors.ts';
import { passCount } from '../../coverage/pass-table.ts';
import { HANDOFF_REASONS } from '../../twin/handoff/reasons.ts';
import { OpenVolume } from '../../twin/moment/open-volume.ts';
import { HANDOFF_KINDS, LOOKUP_OUTCOMES, type RunInput } from '../../twin/run-result.ts';
import { isGroundOnly } from '../../twin/systems/peers/peer-rings.ts';
import { unpackPasses } from '../pass-chunk.ts';
import { recordedScenarioSchema } from '../recorded-scenario.ts';
import type { Unpacker } from './frames.ts';
import {
  count,
  elementSetSchema,
  eventSchemaOf,
  instantMs,
  type Names,
  summarySchemaOf,
  text,
  traceSchemaOf,
} from './value-schemas.ts';

const wholeMs = instantMs.int();
const bytes = text.transform((base64) => Buffer.from(base64, 'base64'));
const warnings = json(z.array(text));

export const runRowSchema = z.tuple([wholeMs, wholeMs.nullable()]);

export function inputRowSchema(unpacker: Unpacker): z.ZodType<RunInput> {
  const elementSets = z
    .array(elementSetSchema)
    .refine((sets) => sets.every(({ id }, index) => index === 0 || id > sets[index - 1].id), {
      error: 'the satellites are not in order of id',
    });
  return z
    .tuple([json(recordedScenarioSchema), warnings, packedJson(elementSets, unpacker)])
    .transform(([scenario, , sets]) => ({ scenario, elementSets: sets }))
    .refine((input) => isGroundOnly(input.scenario) === (input.elementSets.length === 0), {
      error: 'the satellites are not those of its constellation',
    });
}

/** By table, for those that follow the input. */
export function resultRowSchemas(input: RunInput, unpacker: Unpacker): Record<string, z.ZodType> {
  const names = namesIn(input);
  const { subChord, satelliteId } = names;
  const ring = subChord.nullable();
  const end = satelliteId.nullable();
  const gateways = z.array(z.strictObject({ address: text, subChord }));
  const links = z.array(z.tuple([instantMs, ring, text, text.nullable()]));
  const [kind, reason] = [z.enum(HANDOFF_KINDS), z.enum(HANDOFF_REASONS)];

  return {
    run_results: z.tuple([json(summarySchemaOf(names)), warnings, packedJson(gateways, unpacker)]),
    pass_chunks: passChunkSchema(names, unpacker),
    handoffs: z.tuple([wholeMs, count, subChord, kind, end, end, reason, count, count]),
    ring_links: z.tuple([instantMs, count, ring, text, text.nullable()]),
    ring_snapshots: z.tuple([instantMs, packedJson(links, unpacker)]),
    lookups: z.tuple([
      count,
      wholeMs,
      subChord,
      text,
      text,
      z.enum(LOOKUP_OUTCOMES),
      text.nullable(),
      text.nullable(),
      z.number(),
      z.number().nullable(),
      count,
      packedJson(traceSchemaOf(names), unpacker),
    ]),
    events: z.tuple([wholeMs, count, json(eventSchemaOf(names))]),
    loads: z.tuple([satelliteId, count, count, count, z.number(), count]),
    journal_volumes: z.tuple([text, z.int(), volumeSchema(unpacker)]),
  };
}

function namesIn({ scenario, elementSets }: RunInput): Names {
  const subChords = new Set(scenario.subChords.map(({ name }) => name));
  const ids = new Set(elementSets.map(({ id }) => id));
  return {
    subChord: text.refine((name) => subChords.has(name), 'the run has no such sub-chord'),
    satelliteId: count.refine((id) => ids.has(id), 'the run has no such satellite'),
  };
}

function passChunkSchema({ subChord, satelliteId }: Names, unpacker: Unpacker): z.ZodType {
  const row = z.tuple([subChord, count, wholeMs, wholeMs, wholeMs, bytes, bytes]);
  const checkPasses = ([, , firstRiseMs, , , satelliteIds, columns]: z.output<
    typeof row
  >): void => {
    // Six columns, each of a header and at most seven bytes for every four of the ids.
    const size = unpacker.unpack(columns, 'deflate').length;
    if (size > 6 * (9 + 2 * satelliteIds.length)) throw new Error('its columns are too long');

    const table = unpackPasses({ firstRiseMs, satelliteIds, columns });
    for (let pass = 0; pass < passCount(table); pass++) {
      const timesMs = [table.riseMs[pass], table.peakMs[pass], table.setMs[pass]];
      const isSound =
        satelliteId.safeParse(table.satelliteId[pass]).success &&
        timesMs.every((timeMs) => instantMs.safeParse(timeMs).success) &&
        Number.isFinite(table.setAzimuthDeg[pass]);
      if (!isSound) throw new Error(`pass ${pass + 1} is not one of this run`);
    }
  };
  return row.transform(attempt(checkPasses));
}

function volumeSchema(unpacker: Unpacker): z.ZodType {
  const checkEntries = (entries: Buffer): void => {
    unpacker.unpack(entries, 'gzip');
    new OpenVolume(0, entries);
  };
  return bytes.transform(attempt(checkEntries));
}

function json<Value>(schema: z.ZodType<Value>): z.ZodType<Value, string> {
  return text.transform(attempt((source): unknown => JSON.parse(source))).pipe(schema);
}

function packedJson<Value>(schema: z.ZodType<Value>, unpacker: Unpacker): z.ZodType<Value> {
  const unpack = (packed: Buffer): string => unpacker.unpack(packed, 'deflate').toString();
  return bytes.transform(attempt(unpack)).pipe(json(schema));
}

/** A transform whose errors become issues. */
function attempt<From, To>(read: (from: From) => To): (from: From, context: z.RefinementCtx) => To {
  return (from, context) => {
    try {
      return read(from);
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) });
      return z.NEVER;
    }
  };
}
