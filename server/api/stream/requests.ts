import { z } from 'zod';
import type { DescribeRequest, NearbyRequest, WatchRequest } from './protocol.ts';

/** A schema that takes nothing but what the published type describes. */
type Taking<Request> = z.ZodType<unknown, Request>;

const FASTEST_SPEED = 1000;

const runId = z.int().min(1);
const time = z.string().max(64);

export const describeRequest = z.strictObject({
  runId: runId.optional(),
}) satisfies Taking<DescribeRequest>;

export const watchRequest = z.strictObject({
  runId,
  time,
  speed: z.number().positive().max(FASTEST_SPEED),
  /** -1 plays backwards. */
  direction: z.literal([1, -1]).default(1),
  /** Comes back in each segment, to tell it from those of an earlier watch. */
  watchId: z.int().default(0),
}) satisfies Taking<WatchRequest>;

export const nearbyRequest = z.strictObject({ runId, time }) satisfies Taking<NearbyRequest>;
