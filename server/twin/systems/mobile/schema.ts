import { z } from 'zod';
import type { SubChordSettings } from '../../scenario.ts';
import type { Inconsistency } from '../../schema/consistency.ts';

/** Each has a route table with a row for every other. */
const MOST_NODES = 500;

export const mobileSchema = z.strictObject({
  sideM: z.number().min(100).max(100_000).default(1000).describe('Of the square field'),
  rangeM: z.number().min(1).default(250).describe("Of a node's radio"),
  speedMPerS: z.number().min(0).max(100).default(9),
  pauseS: z.number().min(0).default(0).describe('At each waypoint'),
  hopMs: z.number().min(0.1).max(20).default(2).describe('From one radio to the next'),
  identifiers: z
    .enum(['location', 'sha1'])
    .default('location')
    .describe('By fitted coordinates or, for comparison, by address'),
  landmarks: z.int().min(3).max(20).default(6),
  measureEveryS: z.number().min(5).default(10).describe('How often the landmarks are pinged'),
  renewAfterHops: z
    .number()
    .min(0.5)
    .default(2)
    .describe("How far a node's coordinates move, in radio hops, before it takes a new id"),
});

export type MobileSettings = z.output<typeof mobileSchema>;

/** Paths start at the sub-chord. */
export function* mobileProblems({ mobile, gateways }: SubChordSettings): Generator<Inconsistency> {
  if (!mobile) return;
  if (gateways > MOST_NODES) {
    yield { path: ['gateways'], message: `the most mobile nodes in a sub-chord are ${MOST_NODES}` };
  }
  if (mobile.identifiers === 'location' && mobile.landmarks > gateways) {
    const message = `${mobile.landmarks} are too many for ${gateways} gateways`;
    yield { path: ['mobile', 'landmarks'], message };
  }
}
