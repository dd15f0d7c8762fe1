import { InputError } from '../common/errors.ts';

/** What is stored with a failed run. The API shows it, and a fault's own text may hold paths. */
export function failureReason(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return 'an internal error, which the process that computed it has logged';
}
