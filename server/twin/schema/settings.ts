// The sections of a scenario that tune the twin, rather than say what is in it.
import { z } from 'zod';

export const handoffSchema = z.strictObject({
  policy: z
    .enum(['longest-remaining', 'highest-elevation', 'finger-table'])
    .default('longest-remaining'),
  slotsPerSatellite: z.int().min(1).default(8).describe('Sub-chords that a satellite can serve'),
  overlapS: z
    .number()
    .min(0)
    .max(60)
    .default(2)
    .describe('How long before the last satellite sets the next one joins'),
  hysteresisDeg: z
    .number()
    .min(0)
    .max(90)
    .default(0)
    .describe('Under highest-elevation, how much higher a satellite must be to take over'),
  merge: z
    .boolean()
    .default(true)
    .describe('When all satellites in view are full, merge with a sub-chord that one serves'),
  largestRing: z.int().min(1).default(64).describe('The most gateways that a merged ring may have'),
});

export const chordSchema = z.strictObject({
  successors: z.int().min(1).max(64).default(16).describe('The length of a successor list'),
  replicas: z.int().min(1).max(16).default(3).describe('How many nodes hold each key'),
  hybrid: z
    .boolean()
    .default(true)
    .describe('Hybrid Chord: a satellite routes in a sub-chord but stores none of its keys'),
  proximityFingers: z
    .boolean()
    .default(true)
    .describe('On the main chord, route by the nearest of a finger and its successors'),
  identifiers: z
    .enum(['sha1', 'location'])
    .default('sha1')
    .describe("A satellite's place on the main chord: by its number, or by its plane and slot"),
  probing: z
    .enum(['ordered', 'random'])
    .default('ordered')
    .describe('The order in which a successor list is tried when the successor is lost'),
  stabilizeEveryS: z
    .number()
    .min(1)
    .optional()
    .describe('Stabilize at this interval too, not only after events'),
});

export const networkSchema = z.strictObject({
  laserRangeKm: z.number().positive().default(5400).describe('The longest laser link'),
  processingMs: z
    .number()
    .min(0)
    .max(100)
    .default(0.1)
    .describe('Added for each laser or radio link that a message crosses'),
  groundHopMs: z
    .number()
    .positive()
    .max(500)
    .default(1)
    .describe('From one gateway to another at the same site'),
  detectS: z
    .number()
    .positive()
    .max(600)
    .default(2)
    .describe('How long a lost link goes unnoticed'),
});

export const directorySchema = z.strictObject({
  cachedSchedules: z
    .boolean()
    .default(true)
    .describe("List a sub-chord's satellites to come, and let others keep the list"),
  republishS: z
    .number()
    .min(1)
    .optional()
    .describe('Write the records again at this interval, to restore those that failures destroy'),
});
