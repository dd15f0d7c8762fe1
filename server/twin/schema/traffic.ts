import { z } from 'zod';

export const VERBS = ['lookup', 'insert', 'update', 'delete', 'attach', 'move', 'detach'] as const;
export type Verb = (typeof VERBS)[number];

const VERBS_WITH_A_VALUE: readonly Verb[] = ['insert', 'update'];

const operation = z
  .strictObject({
    atS: z.number().min(0).describe('Seconds into the run'),
    do: z.enum(VERBS),
    from: z.string().describe('A gateway such as Cairo#3, or a sub-chord for its first gateway'),
    key: z.string().min(1).max(200).describe('A key or sensor; Cairo/name carries its home'),
    value: z.string().max(1000).optional().describe('For insert and update'),
  })
  .refine((step) => VERBS_WITH_A_VALUE.includes(step.do) === (step.value !== undefined), {
    path: ['value'],
    error: 'insert and update need a value, and the other operations take none',
  });

export const trafficSchema = z.strictObject({
  lookups: z
    .int()
    .min(0)
    .max(1_000_000)
    .default(0)
    .describe('Spread over the run, each from a random gateway for a sensor of another sub-chord'),
  method: z
    .enum(['directory', 'search'])
    .default('directory')
    .describe('How a key that does not carry its home is found'),
  addressedKeys: z.boolean().default(false).describe('Name the sensors like Cairo/sensor-7'),
  queuePerGateway: z
    .int()
    .min(0)
    .max(100_000)
    .default(100)
    .describe('Outbound writes that a gateway keeps while they cannot be delivered'),
  operations: z.array(operation).default([]).describe('Operations at set times'),
});

export type ScriptedOperation = z.output<typeof operation>;
