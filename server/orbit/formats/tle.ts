// Sorts the lines of a TLE file into records, so that a damaged one never spoils its neighbours.
import type { ElementRecord, SkippedRecord } from './element-record.ts';
import { parseTle, type SourceLine } from './tle-fields.ts';

const COMMENT = /^(?:#|\/\/)/;
/** The line's number, then a catalogue number, or else too much text for a name. */
const ELEMENT_LINE = /^[12]\s+(?:[A-Z]?\d|.{40})/i;
/** Space-Track numbers the name line too. */
const NAME_PREFIX = /^0(?:\s+|$)/;
/** Digits beyond this many make a line the remains of an element line, not a name. */
const MOST_DIGITS_IN_A_NAME = 24;

/** Reads TLEs with or without name lines. Text above the first record is taken for a title. */
export function readTleRecords(text: string, acceptBadChecksums = false): ElementRecord[] {
  const records: ElementRecord[] = [];
  let above: SourceLine | null = null;
  let first: SourceLine | null = null;

  /** Reports what was waiting for a line that did not come. */
  function abandon(): void {
    if (first) records.push(skip(first, 'TLE line 1 has no line 2 after it'));
    else if (above && records.length > 0) {
      records.push(skip(above, 'this is neither a TLE line nor a name above one'));
    }
    above = null;
    first = null;
  }

  forEachContentLine(text, (line) => {
    if (!ELEMENT_LINE.test(line.text)) {
      abandon();
      above = line;
    } else if (line.text.startsWith('1')) {
      if (first) abandon();
      first = line;
    } else {
      records.push(
        first
          ? parseTle(above && nameOf(above), first, line, acceptBadChecksums)
          : skip(line, 'TLE line 2 has no line 1 before it'),
      );
      above = null;
      first = null;
    }
  });
  abandon();
  return withoutTitleAsName(records);
}

/** Where no other record has a name, the text above the first is the title of them all. */
function withoutTitleAsName(records: ElementRecord[]): ElementRecord[] {
  if (records.some((record, index) => index > 0 && 'id' in record && record.name)) return records;

  const [first, ...others] = records;
  const isTitle = others.some((record) => 'id' in record) && 'id' in first;
  return isTitle ? [{ ...first, name: null }, ...others] : records;
}

/** One at a time: keeping every line of a large file costs more than reading it. */
function forEachContentLine(text: string, visit: (line: SourceLine) => void): void {
  for (let start = 0, number = 1; start < text.length; number++) {
    const next = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, next).trim();
    if (line !== '' && !COMMENT.test(line)) visit({ number, text: line });
    start = next;
  }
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
