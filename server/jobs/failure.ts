import { InputError } from '../common/errors.ts';
import { describeDiskFailure } from '../store/disk-failure.ts';

/** What is stored with a failed run. The API shows it, and a fault's own text may hold paths. */
export function failureReason(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return (
    describeDiskFailure(error) ?? 'an internal error, which the process that computed it has logged'
  );
}
