import type { z } from 'zod';
import { InputError } from '../common/errors.ts';
import { check, formatKeyPath, type KeyPath } from '../common/schema-problem.ts';

/** The checked value, or an error that names the place. @param root Where the value itself lies. */
export function readValue<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  root: KeyPath = [],
): z.output<Schema> {
  const checked = check(schema, value);
  if ('value' in checked) return checked.value;

  const { path, message } = checked.problem;
  throw new InputError(`${formatKeyPath([...root, ...path]) || 'request'}: ${message}`);
}
