// Callers in plain JavaScript have no compiler to catch a misspelt key, so arguments are checked.
import { z } from 'zod';
import { InputError } from '../common/errors.ts';
import { check, formatKeyPath } from '../common/schema-problem.ts';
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
  const checked = check(schema, argument);
  if ('value' in checked) return checked.value;

  const { path, message } = checked.problem;
  throw new InputError(`${formatKeyPath([name, ...path])}: ${message}`);
}
