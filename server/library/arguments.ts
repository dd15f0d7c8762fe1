// Callers in plain JavaScript have no compiler to catch a misspelt key, so arguments are checked.
import { z } from 'zod';
import { readValue } from '../api/read-value.ts';
import { describeBadTime, parseTime, tryParseTime } from '../common/time.ts';

/** ISO 8601 in, milliseconds out. */
export const timeArgument = z
  .string()
  .refine((text) => tryParseTime(text) !== null, {
    error: (issue) => describeBadTime(String(issue.input)),
  })
  .transform((text) => parseTime(text, 'time'));

export function readArgument<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
  argument: unknown,
): z.output<Schema> {
  return readValue(schema, argument, [name]);
}
