import { z } from 'zod';
import { InputError } from '../../common/errors.ts';
import { check, formatKeyPath } from '../../common/schema-problem.ts';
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

export function readRequest<Schema extends z.ZodType>(
  schema: Schema,
  request: unknown,
): z.output<Schema> {
  const checked = check(schema, request);
  if ('value' in checked) return checked.value;

  const { path, message } = checked.problem;
  throw new InputError(`${formatKeyPath(path) || 'request'}: ${message}`);
}
