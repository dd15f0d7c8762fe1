import { types } from 'node:util';
import { InputError, messageOf } from '../common/errors.ts';
import { describeDiskFailure } from '../store/disk-failure.ts';

/** What is stored with a failed run. The API shows it, and a fault's own text may hold paths. */
export function failureReason(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return (
    describeDiskFailure(error) ?? 'an internal error, which the process that computed it has logged'
  );
}

/** For a worker to throw. SQLite's errors are not native ones, and would arrive without their text. */
export function transferable(error: unknown): unknown {
  return types.isNativeError(error) ? error : new Error(messageOf(error));
}
