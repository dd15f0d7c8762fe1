import { z } from 'zod';

const satellite = z
  .union([z.int().positive(), z.string().min(1)])
  .describe("A satellite's catalogue number or whole name");
const share = z.number().gt(0).max(1);

const timing = {
  atS: z.number().min(0).optional().describe('Seconds into the run'),
  perHour: z.number().positive().max(3600).optional().describe('A mean rate, at seeded times'),
  forS: z.number().positive().optional().describe('How long until it recovers; never by default'),
};

/** A fault that names no target hits one drawn from the seed, each time that it happens. */
export const faultSchema = z
  .discriminatedUnion('kind', [
    z.strictObject({
      kind: z.literal('satellite'),
      satellites: z.array(satellite).min(1).optional(),
      serving: z.string().optional().describe('A sub-chord, whose serving satellite fails'),
      ...timing,
    }),
    z.strictObject({ kind: z.literal('plane'), of: satellite.optional(), ...timing }),
    z.strictObject({ kind: z.literal('share'), share, ...timing }),
    z.strictObject({
      kind: z.literal('laser'),
      between: z.array(satellite).length(2).optional(),
      ...timing,
    }),
    z.strictObject({
      kind: z.literal('gateway'),
      gateway: z.string().optional().describe('Such as Cairo#3'),
      ...timing,
    }),
    z.strictObject({ kind: z.literal('message-loss'), share, ...timing }),
    z.strictObject({ kind: z.literal('blocked-site'), subChord: z.string().optional(), ...timing }),
  ])
  .refine(({ atS, perHour }) => (atS === undefined) !== (perHour === undefined), {
    error: 'needs either atS or perHour',
  })
  .refine((fault) => !('satellites' in fault && 'serving' in fault), {
    error: 'takes either satellites or serving',
  });

export type FaultSettings = z.output<typeof faultSchema>;
