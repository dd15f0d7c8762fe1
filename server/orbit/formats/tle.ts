// Sorts the lines of a TLE file into records, so that a damaged one never spoils its neighbours.
import type { ElementRecord, SkippedRecord } from './element-record.ts';
import { parseTle, type SourceLine } from './tle-fields.ts';

type Role = 'first' | 'second' | 'text';

const COMMENT = /^(?:#|\/\/)/;
/** The line's number, then a catalogue number, or else too much text for a name. */
const ELEMENT_LINE = /^[12]\s+(?:[A-Z]?\d|.{40})/i;
/** Space-Track numbers the name line too. */
const NAME_PREFIX = /^0(?:\s+|$)/;
/** Digits beyond this many make a line the remains of an element line, not a name. */
const MOST_DIGITS_IN_A_NAME = 24;

/** Reads TLEs with or without name lines. Text above the first record is taken for a title. */
export function readTleRecords(text: string, acceptBadChecksums = false): ElementRecord[] {
  const lines = contentLines(text);
  const roles = lines.map(roleOf);
  const records: ElementRecord[] = [];

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const role = roles[index];
    const before = roles[index - 1];
    const after = roles[index + 1];

    if (role === 'first' && after === 'second') {
      const name = before === 'text' ? nameOf(lines[index - 1]) : null;
      records.push(parseTle(name, line, lines[index + 1], acceptBadChecksums));
    } else if (role === 'first') {
      records.push(skip(line, 'TLE line 1 has no line 2 after it'));
    } else if (role === 'second' && before !== 'first') {
      records.push(skip(line, 'TLE line 2 has no line 1 before it'));
    } else if (role === 'text' && records.length > 0 && (after ?? 'text') === 'text') {
      records.push(skip(line, 'this is neither a TLE line nor a name above one'));
    }
  }
  return withoutTitleAsName(records);
}

/** Where no other record has a name, the text above the first is the title of them all. */
function withoutTitleAsName(records: ElementRecord[]): ElementRecord[] {
  const [first, ...others] = records;
  const sets = others.filter((record) => 'id' in record);
  if (sets.length === 0 || sets.some(({ name }) => name !== null)) return records;
  return 'id' in first ? [{ ...first, name: null }, ...others] : records;
}

function contentLines(text: string): SourceLine[] {
  // Text copied from a web page has no-break spaces.
  const lines = text.replaceAll('\u00A0', ' ').split('\n');
  return lines
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => line.text !== '' && !COMMENT.test(line.text));
}

function roleOf(line: SourceLine): Role {
  if (!ELEMENT_LINE.test(line.text)) return 'text';
  return line.text.startsWith('1') ? 'first' : 'second';
}

function nameOf(line: SourceLine): string | null {
  const { text } = line;
  const mayBeRemains = text.length > MOST_DIGITS_IN_A_NAME;
  if (mayBeRemains && text.replace(/\D/g, '').length > MOST_DIGITS_IN_A_NAME) return null;
  return text.replace(NAME_PREFIX, '') || null;
}

function skip(line: SourceLine, reason: string): SkippedRecord {
  return { line: line.number, reason };
}
