import { z } from 'zod';
import { VERSION } from '../common/version.ts';
import { PROBLEM_TYPE, problemSchema } from './problem.ts';
import { TAGS, tagOf } from './reference-tags.ts';
import { API_ROOT, BODY_TYPES, type Route } from './route.ts';
import { SESSION_COOKIE } from './token.ts';

type Json = Record<string, unknown>;

const COMMON_PROBLEMS = {
  400: 'A parameter or the body is wrong',
  401: 'The server has a token, and it is missing or wrong',
  403: 'The Host or Origin is foreign',
  429: 'This address has made too many requests; see Retry-After',
};

const SECURITY_SCHEMES = {
  token: { type: 'http', scheme: 'bearer', description: "The server's token, if it has one" },
  session: {
    type: 'apiKey',
    in: 'cookie',
    name: SESSION_COOKIE,
    description: 'Set by POST /session',
  },
};

export function openApiDocument(routes: readonly Route[]): Json {
  const paths: Record<string, Json> = {};
  for (const route of routes) {
    paths[route.path] = { ...paths[route.path], [route.method]: operationOf(route) };
  }

  return {
    openapi: '3.1.0',
    info: { title: 'Skychord', version: VERSION, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: API_ROOT }],
    // The empty choice is that of a server on loopback without a token.
    security: [{ token: [] }, { session: [] }, {}],
    tags: TAGS,
    paths,
    components: {
      schemas: { Problem: jsonSchemaOf(problemSchema) },
      securitySchemes: SECURITY_SCHEMES,
    },
  };
}

function operationOf(route: Route): Json {
  const { operationId, summary, params, query, status = 200, problems } = route;
  const refusals = Object.entries({ ...COMMON_PROBLEMS, ...problems }).map(
    ([code, description]) => [
      code,
      { description, content: contentOf([PROBLEM_TYPE], { $ref: '#/components/schemas/Problem' }) },
    ],
  );

  return {
    operationId,
    summary,
    tags: [tagOf(route.path)],
    parameters: [...parametersOf(params, 'path'), ...parametersOf(query, 'query')],
    requestBody: requestBodyOf(route),
    responses: {
      [status]: { description: summary, content: answerContentOf(route) },
      ...Object.fromEntries(refusals),
    },
  };
}

function requestBodyOf({ body, largestUploadBytes }: Route): Json | undefined {
  if (body) return { required: true, content: contentOf(BODY_TYPES, jsonSchemaOf(body)) };
  if (largestUploadBytes === undefined) return undefined;
  return {
    required: true,
    description: `A file of at most ${largestUploadBytes} bytes`,
    content: contentOf(['application/octet-stream'], {}),
  };
}

function answerContentOf({ answer, mediaTypes }: Route): Json {
  if (mediaTypes) return contentOf(mediaTypes, {});
  return contentOf(['application/json'], jsonSchemaOf(answer));
}

function parametersOf(parameters: z.ZodObject, place: 'path' | 'query'): Json[] {
  return Object.entries(parameters.shape).map(([name, parameter]) => {
    const { description, ...schema } = jsonSchemaOf(parameter);
    const required = !z.safeParse(parameter, undefined).success;
    return { name, in: place, required, description, schema };
  });
}

function contentOf(mediaTypes: readonly string[], schema: Json): Json {
  return Object.fromEntries(mediaTypes.map((mediaType) => [mediaType, { schema }]));
}

/** As input even for answers: that leaves objects open, so clients allow for fields yet to come. */
function jsonSchemaOf(schema: z.ZodType): Json {
  const { $schema: _, ...rules } = z.toJSONSchema(schema, {
    io: 'input',
    override: dropEmptyBounds,
  });
  return rules;
}

/** Zod bounds every integer by the safe range, which viewers would show as example values. */
function dropEmptyBounds({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
}
