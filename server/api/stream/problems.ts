import type { Logger } from 'pino';
import { InputError } from '../../common/errors.ts';
import type { Problem } from './protocol.ts';

export class MissingRunError extends InputError {
  readonly code: Problem['code'];

  constructor(code: 'no-run' | 'unknown-run', message: string) {
    super(message);
    this.code = code;
  }
}

/** What a viewer is told of an error. A fault of ours is logged, and its text kept back. */
export function problemOf(error: unknown, log: Logger): Problem {
  if (error instanceof MissingRunError) return { code: error.code, detail: error.message };
  if (error instanceof InputError) return { code: 'bad-request', detail: error.message };

  log.error({ err: error }, 'stream failed');
  return { code: 'internal', detail: 'The server could not read the run. Its log says why.' };
}
