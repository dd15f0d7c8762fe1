// OMM as lines of `KEYWORD = value [unit]`, one message after another.
import type { ElementRecord } from './element-record.ts';
import { keywordFinder, type OmmField, ommRecord } from './omm.ts';

interface Message {
  readonly line: number;
  readonly opener: string;
  readonly fields: OmmField[];
}

const ASSIGNMENT = /^\s*(\w+)\s*=(.*)$/;
const UNIT = /\[([^[\]]*)\]$/;
const VERSION_KEYWORD = 'CCSDS_OMM_VERS';

export function readKvnRecords(text: string): ElementRecord[] {
  const keywordOf = keywordFinder();
  const messages: Message[] = [];

  for (const [index, line] of text.split('\n').entries()) {
    const [, written, value] = ASSIGNMENT.exec(line) ?? [];
    const name = written?.toUpperCase();
    if (!name || name === 'COMMENT') continue;

    // Messages without the version line begin as the one before them did.
    const opener = messages.at(-1)?.opener ?? name;
    if (name === VERSION_KEYWORD || name === opener) {
      messages.push({ line: index + 1, opener: name, fields: [] });
    }
    const keyword = keywordOf(name);
    if (keyword) messages.at(-1)?.fields.push(fieldOf(keyword, value.trim()));
  }
  return messages.map(({ fields, line }) => ommRecord(fields, line));
}

function fieldOf(keyword: string, text: string): OmmField {
  // CelesTrak marks some names with the satellite's status: [+], [-], [DTC].
  const unit = keyword === 'OBJECT_NAME' ? null : UNIT.exec(text);
  return { keyword, value: text.slice(0, unit?.index).trim(), unit: unit?.[1] };
}
