// The parameters that several routes share. Each arrives as text.

import { z } from 'zod';
import { quote } from '../common/schema-problem.ts';
import { describeBadTime, tryParseTime } from '../common/time.ts';
import type { PageRequest, Position } from '../store/page.ts';
import type { Recording } from '../store/recording.ts';
import { checkInOrder, findSatellite, findSubChord } from './in-run.ts';

const DEFAULT_LIMIT = 1000;
const LARGEST_LIMIT = 10_000;
const CURSOR_TEXT = /^(-?\d{1,16}),(\d{1,16}),(\d{1,16})$/;

/** Stricter than coercion, which takes "" for 0 and "0x10" for 16. */
export function wholeNumber(range: z.ZodInt): z.ZodType<number> {
  return z.preprocess((text, context) => {
    if (/^-?\d+$/.test(String(text))) return Number(text);
    const message =
      text === undefined
        ? 'is required, but missing'
        : `must be a whole number, not ${quote(text)}`;
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  }, range);
}

function textReadBy<Value>(
  read: (text: string) => Value | null,
  describeFailure: (text: string) => string,
): z.ZodType<Value, string> {
  return z.string().transform((text, context) => {
    const value = read(text);
    if (value !== null) return value;
    context.addIssue({ code: 'custom', message: describeFailure(text) });
    return z.NEVER;
  });
}

export const timeParameter = textReadBy(tryParseTime, (text) => {
  const hint = tryParseTime(text.replace(/ (?=[\d:]+$)/, '+')) ? '; in a URL, write + as %2B' : '';
  return describeBadTime(text) + hint;
});

export const runParameters = z.object({
  id: wholeNumber(z.int().min(1)).describe("The run's id"),
});

export const satelliteParameter = wholeNumber(z.int().min(1).max(999_999_999)).optional();

export const pageParameters = {
  limit: wholeNumber(z.int().min(1).max(LARGEST_LIMIT))
    .default(DEFAULT_LIMIT)
    .describe(`The most items in a page; ${DEFAULT_LIMIT} unless given`),
  cursor: textReadBy(readCursor, (text) => `${quote(text)} is not the "next" of an earlier page`)
    .optional()
    .describe('The `next` of the page before, asked for with the same filters'),
};

export const listParameters = z.strictObject({
  subChord: z.string().optional().describe("A sub-chord's name"),
  from: timeParameter.optional().describe('ISO 8601; inclusive'),
  to: timeParameter.optional().describe('ISO 8601; exclusive'),
  ...pageParameters,
});

type ListQuery = z.output<typeof listParameters> & { readonly satellite?: number | undefined };

/** Checks what no schema can, and puts the request as the store takes it. */
export function pageRequestOf(
  { subChord, satellite, from = -Infinity, to = Infinity, limit, cursor }: ListQuery,
  recording: Recording,
): PageRequest {
  if (subChord !== undefined) findSubChord(recording.scenario, subChord);
  if (satellite !== undefined) findSatellite(recording, satellite);
  return { span: checkInOrder(from, to), limit, after: cursor };
}

export const nextCursorSchema = z
  .string()
  .nullable()
  .describe('The cursor of the following page, or null on the last');

export function cursorOf(position: Position | null): string | null {
  return position && Buffer.from(position.join()).toString('base64url');
}

function readCursor(cursor: string): Position | null {
  const parts = CURSOR_TEXT.exec(Buffer.from(cursor, 'base64url').toString());
  return parts && [Number(parts[1]), Number(parts[2]), Number(parts[3])];
}
