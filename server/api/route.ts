// A route is defined once. The same schemas check its requests and describe it in OpenAPI.
import type { Request } from 'express';
import type { Logger } from 'pino';
import { z } from 'zod';
import { InputError } from '../common/errors.ts';
import { check, formatKeyPath, type SchemaProblem } from '../common/schema-problem.ts';
import type { RunQueue } from '../jobs/run-queue.ts';
import type { Store } from '../store/store.ts';
import { Problem } from './problem.ts';

export const API_ROOT = '/api/v1';
export const BODY_TYPES = ['application/json', 'application/yaml'];
export const NO_PARAMETERS = z.strictObject({});

export interface Services {
  readonly store: Store;
  readonly queue: RunQueue;
  readonly log: Logger;
}

interface Description<Params extends z.ZodObject, Query extends z.ZodObject, Answer> {
  readonly method: 'get' | 'post';
  /** Below the API's root, with parameters in braces. */
  readonly path: string;
  readonly operationId: string;
  readonly summary: string;
  readonly params: Params;
  readonly query: Query;
  /** The handler gets the body as text and checks it, so that its errors can name lines. */
  readonly body?: z.ZodType;
  /** 200 unless given. */
  readonly status?: number;
  readonly answer: Answer;
  /** What each status means that is particular to this route. */
  readonly problems?: Readonly<Record<number, string>>;
}

interface CheckedRequest<Params, Query> {
  readonly params: z.output<Params>;
  readonly query: z.output<Query>;
  readonly body: string;
}

/** The handler may answer with read-only lists, which a schema's own type would refuse. */
export type DeepReadonly<Value> = Value extends object
  ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
  : Value;

export interface Route extends Description<z.ZodObject, z.ZodObject, z.ZodType> {
  respond(request: Request, services: Services): unknown;
}

export function defineRoute<
  Params extends z.ZodObject,
  Query extends z.ZodObject,
  Answer extends z.ZodType,
>(
  description: Description<Params, Query, Answer>,
  handle: (
    request: CheckedRequest<Params, Query>,
    services: Services,
  ) => DeepReadonly<z.output<Answer>>,
): Route {
  return {
    ...description,
    respond(request, services): unknown {
      const params = check(description.params, request.params);
      if ('problem' in params) throw new Problem(404, explain(params.problem));

      refuseRepeatedParameters(request);
      const query = check(description.query, request.query, 'parameter');
      if ('problem' in query) throw new InputError(explain(query.problem));

      const body = description.body ? bodyOf(request) : '';
      return handle({ params: params.value, query: query.value, body }, services);
    },
  };
}

function explain({ path, message }: SchemaProblem): string {
  return `${formatKeyPath(path)}: ${message}`;
}

function refuseRepeatedParameters(request: Request): void {
  for (const [name, value] of Object.entries(request.query)) {
    if (Array.isArray(value)) throw new InputError(`${name}: is given more than once`);
  }
}

function bodyOf(request: Request): string {
  if (typeof request.body === 'string') return request.body;
  throw new Problem(415, `send a body with the Content-Type ${BODY_TYPES.join(' or ')}`);
}
