import { z } from 'zod';
import { CHOICE_RULES, STANDINGS } from '../../../analysis/choice.ts';
import { handoffSchema } from '../../../twin/schema/settings.ts';
import { addressField, chordIdField, satelliteIdField, timeField } from '../../fields.ts';
import { handoffViewSchema } from '../../handoff-view.ts';

const candidateSchema = z.object({
  satelliteId: satelliteIdField,
  elevationDeg: z.number(),
  rise: timeField,
  remainingS: z.number().describe("Until it sets, or until the run's end if that comes first"),
  clippedEnd: z.boolean().describe("It is still in view at the run's end"),
  standing: z
    .enum(STANDINGS)
    .describe('`setting`: too soon to be of use. `full` is known only if it is passed over'),
  passedOver: z.boolean().describe('The rule would have preferred it, but it failed or was full'),
});

export const handoffDetailsSchema = handoffViewSchema.extend({
  fromChordId: chordIdField.nullable().describe('SHA-1 of `from`'),
  fromElevationDeg: z.number().nullable(),
  settings: z.object({
    policy: handoffSchema.shape.policy.unwrap(),
    overlapS: z.number(),
    hysteresisDeg: z.number(),
    slotsPerSatellite: z.int(),
    detectS: z.number(),
    hybrid: z.boolean(),
  }),
  rule: z.enum(CHOICE_RULES).describe('What the policy chose by'),
  inView: z
    .array(candidateSchema)
    .describe('Every satellite in a pass over the site, the highest or else the longest first'),
  opening: z
    .enum(['rose', 'recovered', 'unblocked', 'elected', 'slot-freed'])
    .nullable()
    .describe('What made an `acquire` possible, unless the run starts with it'),
  election: z
    .object({
      time: timeField,
      gateway: addressField,
      formerGateway: addressField,
      latencyMs: z.number(),
    })
    .nullable()
    .describe('The one that opened the way, or that follows a loss for `uplink-failure`, if any'),
  fallback: z
    .object({ way: z.enum(['merged', 'relayed']), host: z.string() })
    .nullable()
    .describe('The way to the sky that a `loss` leaves, if any'),
  previousTime: timeField.nullable().describe("Of the sub-chord's last handoff before this time"),
  nextTime: timeField.nullable().describe('Of its first after this time'),
});

export type CandidateView = z.output<typeof candidateSchema>;
export type HandoffDetails = z.output<typeof handoffDetailsSchema>;
