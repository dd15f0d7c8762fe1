// OMM as JSON. Each object is parsed alone, so that it has a line and its damage spoils no other.
// That also reads one object, a list, a wrapped list, joined lists and JSON Lines alike.
import { withoutJsonComments } from '../../common/json-comments.ts';
import { lineCounter } from '../../common/text.ts';
import type { ElementRecord } from './element-record.ts';
import { keywordFinder, type keywordOf, type OmmField, ommRecord } from './omm.ts';

interface OpenObject {
  readonly offset: number;
  readonly line: number;
  /** Those that stand directly in it. */
  readonly keywords: string[];
  /** How deep objects go in it, counting itself. */
  depth: number;
}

const BRACE_OR_STRING = /[{}]|"((?:[^"\\\n]|\\.)*)"(\s*:)?/g;
const TRAILING_COMMA = /,\s*\}$/;
/** A wrapper may have an `epoch` of its own; a message has more. */
const FEWEST_KEYWORDS = 2;
/** A record is read again as part of each one around it. */
const DEEPEST_NESTING = 16;
const TOO_DEEP = `this record is nested more than ${DEEPEST_NESTING} deep`;

export function readJsonRecords(commentedText: string): ElementRecord[] {
  const text = withoutJsonComments(commentedText);
  const lineAt = lineCounter(text);
  const findKeyword = keywordFinder();
  const records: ElementRecord[] = [];
  const open: OpenObject[] = [];

  for (const { 0: token, 1: name, 2: colon, index } of text.matchAll(BRACE_OR_STRING)) {
    if (token === '{') {
      open.push({ offset: index, line: lineAt(index), keywords: [], depth: 1 });
    } else if (token === '}') {
      const object = open.pop();
      const outer = open.at(-1);
      if (object && outer) outer.depth = Math.max(outer.depth, object.depth + 1);
      if (object && object.keywords.length >= FEWEST_KEYWORDS) {
        records.push(recordOf(text.slice(object.offset, index + 1), object, findKeyword));
      }
    } else if (colon) {
      const keyword = findKeyword(name);
      if (keyword) open.at(-1)?.keywords.push(keyword);
      if (keyword === 'EPOCH' && open.length === 0) {
        records.push({ line: lineAt(index), reason: 'this record has lost its opening brace' });
      }
    }
  }

  const reason = 'this object is never closed: the file is cut short or damaged';
  return [...records, ...open.map(({ line }) => ({ line, reason }))];
}

function recordOf(
  json: string,
  { line, keywords, depth }: OpenObject,
  findKeyword: typeof keywordOf,
): ElementRecord {
  if (depth > DEEPEST_NESTING) return { line, reason: TOO_DEEP };

  // JSON.parse would keep the last, and so merge two records that have run together.
  const repeated = keywords.find((keyword, index) => keywords.indexOf(keyword) !== index);
  if (repeated) return { line, reason: `${repeated} is given twice` };

  let object: Record<string, unknown>;
  try {
    object = JSON.parse(json.replace(TRAILING_COMMA, '}'));
  } catch {
    return { line, reason: 'this record is not valid JSON' };
  }

  const fields: OmmField[] = [];
  for (const [name, value] of Object.entries(object)) {
    const keyword = findKeyword(name);
    if (!keyword || value === null) continue;
    if (isDeeperThan(DEEPEST_NESTING, value)) return { line, reason: TOO_DEEP };
    fields.push({
      keyword,
      value: typeof value === 'string' ? value.trim() : JSON.stringify(value),
    });
  }
  return ommRecord(fields, line);
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(depth - 1, child));
}
