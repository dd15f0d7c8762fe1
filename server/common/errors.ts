/**
 * The caller's mistake, as opposed to a fault of ours. Its message names the cause and the place,
 * and is all that the user sees: exit code 2 on the command line, status 400 in the API.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
