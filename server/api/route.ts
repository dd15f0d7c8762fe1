// A route is defined once. The same schemas check its requests and describe it in OpenAPI.
import type { Request } from 'express';
import type { Logger } from 'pino';
import { z } from 'zod';
import { InputError } from '../common/errors.ts';
import { check, formatKeyPath, type SchemaProblem } from '../common/schema-problem.ts';
import type { QueryPool } from '../jobs/query-pool.ts';
import type { RunQueue } from '../jobs/run-queue.ts';
import type { Store } from '../store/store.ts';
import { Download } from './download.ts';
import { Problem } from './problem.ts';

export const API_ROOT = '/api/v1';
export const BODY_TYPES = ['application/json', 'application/yaml'];
export const NO_PARAMETERS = z.strictObject({});
export const DOWNLOAD = z.instanceof(Download);

export interface Services {
  readonly store: Store;
  readonly queue: RunQueue;
  readonly queries: QueryPool;
  readonly log: Logger;
}

interface Description<Params extends z.ZodObject, Query extends z.ZodObject, Answer> {
  readonly method: 'get' | 'post' | 'delete';
  /** Below the API's root, with parameters in braces. */
  readonly path: string;
  readonly operationId: string;
  readonly summary: string;
  readonly params: Params;
  readonly query: Query;
  /** The handler gets the body as text and checks it, so that its errors can name lines. */
  readonly body?: z.ZodType;
  /** The body is a file of any type, of at most so many bytes. */
  readonly largestUploadBytes?: number;
  /** 200 unless given. */
  readonly status?: number;
  /** A schema for JSON, or `DOWNLOAD`. */
  readonly answer: Answer;
  /** Those of a download. */
  readonly mediaTypes?: readonly string[];
  /** What each status means that is particular to this route. */
  readonly problems?: Readonly<Record<number, string>>;
}

interface CheckedRequest<Params, Query> {
  readonly params: z.output<Params>;
  readonly query: z.output<Query>;
  readonly body: string;
  readonly upload: Uint8Array;
}

/** The handler may answer with read-only lists, which a schema's own type would refuse. */
export type DeepReadonly<Value> = Value extends object
  ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
  : Value;

type Reply<Answer> = Answer extends typeof DOWNLOAD ? Download : DeepReadonly<z.output<Answer>>;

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
  ) => Reply<Answer> | Promise<Reply<Answer>>,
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
      const upload = request.body instanceof Uint8Array ? request.body : new Uint8Array();
      return handle({ params: params.value, query: query.value, body, upload }, services);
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
