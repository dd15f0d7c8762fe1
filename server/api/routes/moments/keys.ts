import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { quote } from '../../../common/schema-problem.ts';
import keysQuery from '../../../jobs/queries/keys.ts';
import type { KeyPlace } from '../../../twin/moment/keys.ts';
import { findSubChord } from '../../in-run.ts';
import { nextCursorSchema, pageParameters, runParameters } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, QUERY_PROBLEMS } from '../find-run.ts';
import { momentIn, momentParameters } from './moment.ts';

const CURSOR_TEXT = /^(?<home>[\w-]+)\.(?<key>[\w-]+)$/;

const keySchema = z.object({
  key: z.string(),
  home: z.string().describe('The sub-chord that holds it'),
  value: z.string().describe('That of its newest copy; for a sensor, its gateway'),
});

const keysViewSchema = z.object({ keys: z.array(keySchema), next: nextCursorSchema });

export type KeysView = z.output<typeof keysViewSchema>;

export const listKeys = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/keys',
    operationId: 'listKeys',
    summary: 'List the keys that exist at one time, by name',
    params: runParameters,
    query: momentParameters.extend({
      subChord: z.string().optional().describe("Their home's name"),
      prefix: z.string().optional().describe('What their names begin with'),
      limit: pageParameters.limit,
      cursor: z
        .string()
        .optional()
        .describe('The `next` of the page before, asked for with the same filters'),
    }),
    answer: keysViewSchema,
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query: { at, subChord, prefix, limit, cursor } }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    if (subChord !== undefined) findSubChord(recording.scenario, subChord);

    const after = cursor === undefined ? undefined : readCursor(cursor);
    const question = { ...momentIn(recording, at), subChord, prefix, limit, after };
    const { keys, hasMore } = await queries.ask(keysQuery, question);
    return { keys, next: hasMore ? cursorOf(keys[limit - 1]) : null };
  },
);

function cursorOf({ home, key }: KeyPlace): string {
  return [home, key].map((text) => Buffer.from(text).toString('base64url')).join('.');
}

function readCursor(cursor: string): KeyPlace {
  const parts = CURSOR_TEXT.exec(cursor)?.groups;
  if (!parts) throw new InputError(`cursor: ${quote(cursor)} is not the "next" of an earlier page`);

  const decode = (part: string): string => Buffer.from(part, 'base64url').toString();
  return { home: decode(parts.home), key: decode(parts.key) };
}
