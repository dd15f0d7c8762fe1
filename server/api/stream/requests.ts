import { z } from 'zod';

const FASTEST_SPEED = 1000;

const runId = z.int().min(1);
const time = z.string().max(64);

export const describeRequest = z.strictObject({ runId: runId.optional() });

export const watchRequest = z.strictObject({
  runId,
  time,
  speed: z.number().positive().max(FASTEST_SPEED),
  /** Comes back in each segment, to tell it from those of an earlier watch. */
  watchId: z.int().default(0),
});

export const handoffsRequest = z.strictObject({ runId, time });

export type DescribeRequest = z.input<typeof describeRequest>;
export type WatchRequest = z.input<typeof watchRequest>;
export type HandoffsRequest = z.input<typeof handoffsRequest>;
