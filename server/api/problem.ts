// Every error leaves as application/problem+json (RFC 9457).
import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { z } from 'zod';
import { InputError } from '../common/errors.ts';
import { BusyError } from '../jobs/query-pool.ts';
import { describeDiskFailure } from '../store/disk-failure.ts';
import { describeLockout } from '../store/lockout.ts';

export const PROBLEM_TYPE = 'application/problem+json';

export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string().describe('The cause, and where it lies'),
});

/** A refusal with a status of its own. For 400, throw `InputError`. */
export class Problem extends Error {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;

  constructor(status: number, detail: string, headers: Readonly<Record<string, string>> = {}) {
    super(detail);
    this.status = status;
    this.headers = headers;
  }
}

/** How Express, its body reader and its file server report the caller's mistakes. */
const expressRefusal = z.object({
  status: z.int().min(400).max(499),
  message: z.string(),
  limit: z.number().optional(),
});

export function problemHandler(log: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, next): void => {
    const known = asProblem(error);
    if (!known) log.error({ err: error, path: request.path }, 'request failed');
    if (response.headersSent) {
      next(error);
      return;
    }

    const { status, message, headers } =
      known ?? new Problem(500, 'an internal error, which the server has logged');
    const body = { type: 'about:blank', title: STATUS_CODES[status], status, detail: message };
    response.status(status).set(headers).type(PROBLEM_TYPE).json(body);
  };
}

function asProblem(error: unknown): Problem | null {
  if (error instanceof Problem) return error;
  if (error instanceof InputError) return new Problem(400, error.message);
  if (error instanceof BusyError) return new Problem(503, error.message, { 'Retry-After': '1' });

  const lockout = describeLockout(error);
  if (lockout !== null) return new Problem(503, lockout, { 'Retry-After': '10' });

  const diskFailure = describeDiskFailure(error);
  if (diskFailure !== null) return new Problem(507, diskFailure);

  const refusal = expressRefusal.safeParse(error).data;
  if (!refusal) return null;
  const { status, message, limit } = refusal;
  return new Problem(status, limit ? `the body is larger than ${limit} bytes` : message);
}
