import { z } from 'zod';
import { DEFAULTS, LIMITS } from '../../analysis/markov/limits.ts';
import { drawnRing, type NamedRing, ringOfIds } from '../../analysis/markov/rings.ts';
import { InputError } from '../../common/errors.ts';
import markovOfRing from '../../jobs/queries/markov-of-ring.ts';
import markovOfRun from '../../jobs/queries/markov-of-run.ts';
import { findSubChord } from '../in-run.ts';
import { runParameters, wholeNumber } from '../parameters.ts';
import { defineRoute, NO_PARAMETERS, type Route } from '../route.ts';
import { findRecording, QUERY_PROBLEMS } from './find-run.ts';
import { markovViewSchema } from './markov-schema.ts';
import { momentIn, momentParameters } from './moments/moment.ts';

function setting(name: keyof typeof DEFAULTS, least: number, meaning: string): z.ZodType<number> {
  return wholeNumber(z.int().min(least).max(LIMITS[name]))
    .default(DEFAULTS[name])
    .describe(`${meaning}; ${DEFAULTS[name]} unless given`);
}

const modelParameters = {
  lookups: setting('lookups', 1, 'How many lookups to simulate'),
  seed: setting('seed', 0, 'For whatever is drawn at random'),
  hopMs: setting('hopMs', 1, "A message's mean delay"),
  matrix: z
    .enum(['true', 'false'])
    .optional()
    .transform((text) => text === 'true')
    .describe('Whether to list the whole transition matrix'),
  node: z.string().optional().describe("Lists this node's row of the matrix, and no other"),
};

const ringParameters = z.strictObject({
  ids: z.string().optional().describe('The ids of the nodes, such as `0,1,3`'),
  nodes: wholeNumber(z.int().min(1).max(LIMITS.nodes))
    .optional()
    .describe('Instead of `ids`: how many to draw at random'),
  bits: setting('bits', 1, 'The width of the ids'),
  ...modelParameters,
});

function givenRing({ ids, nodes, bits, seed }: z.output<typeof ringParameters>): NamedRing {
  if (ids !== undefined && nodes === undefined) return ringOfIds(ids, bits, 'ids');
  if (nodes !== undefined && ids === undefined) return drawnRing(nodes, bits, seed, 'nodes');
  throw new InputError('name the ring in one way: by ids or by nodes');
}

const getMarkovOfRing = defineRoute(
  {
    method: 'get',
    path: '/markov',
    operationId: 'getMarkovOfRing',
    summary: 'The Markov model of any ring',
    params: NO_PARAMETERS,
    query: ringParameters,
    answer: markovViewSchema,
    problems: { 503: QUERY_PROBLEMS[503] },
  },
  ({ query }, { queries }) => queries.ask(markovOfRing, { ...query, ring: givenRing(query) }),
);

const getMarkovOfRun = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/markov',
    operationId: 'getMarkovOfRun',
    summary: "The Markov model of one of a run's rings at one time",
    params: runParameters,
    query: momentParameters.extend({
      subChord: z.string().optional().describe("A sub-chord's name; the main chord unless given"),
      ...modelParameters,
    }),
    answer: markovViewSchema,
    problems: QUERY_PROBLEMS,
  },
  ({ params, query: { at, subChord = null, ...settings } }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    if (subChord !== null) findSubChord(recording.scenario, subChord);
    return queries.ask(markovOfRun, { ...momentIn(recording, at), subChord, ...settings });
  },
);

export const MARKOV_ROUTES: readonly Route[] = [getMarkovOfRing, getMarkovOfRun];
