import { z } from 'zod';

const comparedSchema = z.object({
  formula: z.number().describe('For as many nodes, evenly spaced'),
  exact: z.number().describe('Over every origin and key of this ring'),
  simulated: z.number().describe('From real lookups on it, routed by fingers alone'),
});

const nodeSchema = z.object({
  rank: z.int(),
  node: z.string().describe('Its address in a run, its id in decimal, or `node-1` if it was drawn'),
  chordId: z.string().describe('In hex'),
  steadyState: z.number(),
  outDegree: z.int().describe('Its distinct fingers'),
  inDegree: z.int().describe('The nodes that have it as a finger'),
});

export const markovViewSchema = z.object({
  bits: z.int(),
  lookups: z.int(),
  seed: z.int(),
  hopMs: z.int(),
  meanHops: comparedSchema.describe('Without the answer'),
  meanDelayMs: comparedSchema.describe('With the answer'),
  delayVariation: comparedSchema.describe("The delay's standard deviation over its mean"),
  degrees: z.object({ mean: z.number(), largestOut: z.int(), largestIn: z.int() }),
  diameter: z.int().describe('The hops of the longest route from one node to another'),
  hops: z
    .array(comparedSchema.extend({ hops: z.int() }))
    .describe('The share of lookups with so many hops'),
  delays: z
    .array(comparedSchema.extend({ withinMs: z.number() }))
    .describe('The share of lookups that are answered within a time'),
  nodes: z.array(nodeSchema).describe('The best shared node first'),
  transitions: z
    .array(z.object({ from: z.string(), to: z.string(), probability: z.number() }))
    .describe("The matrix's entries above 0. Empty without `matrix` or `node`"),
});

export type MarkovView = z.output<typeof markovViewSchema>;
