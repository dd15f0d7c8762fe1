// From the bytes of a user's file to characters.
import { isUtf8 } from 'node:buffer';
import { InputError } from './errors.ts';
import type { Warn } from './warn.ts';

const SNIFFED_BYTES = 512;
const XML_DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)([\w-]+)/i;
/** In text read as Latin-1: one well-formed UTF-8 character, or else any one byte beyond ASCII. */
const WIDE_CHARACTER =
  /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;
const QUOTED_CHARACTERS = 20;

const SIGNATURES: readonly (readonly [start: string, cause: string])[] = [
  ['PK\x03\x04', 'this is a workbook or a zip archive; save it as CSV, or unpack it'],
  ['\xD0\xCF\x11\xE0', 'this is a workbook or another Office file; save it as CSV'],
  ['\x1F\x8B', 'this is not a text file but a gzip archive; unpack it'],
  ['{\\rtf', 'this is rich text (RTF); save it as plain text'],
];

/** Reads UTF-8, UTF-16 or the encoding that XML declares. Anything else is a guess, and is told. */
export function decodeText(bytes: Buffer, source: string, warn: Warn): string {
  const head = bytes.toString('latin1', 0, SNIFFED_BYTES);
  const [, cause] = SIGNATURES.find(([start]) => head.startsWith(start)) ?? [];
  if (cause) throw new InputError(`${source}: ${cause}`);

  const utf16 = utf16Of(head);
  const text = utf16 ? decodeAs(utf16, bytes, source) : null;
  if (text === null ? bytes.includes(0) : text.includes('\0')) {
    throw new InputError(`${source}: this is not a text file; unpack it, or save it as UTF-8 text`);
  }
  if (text !== null) return text;
  // An editor that saves as UTF-8 leaves the old declaration in place.
  if (isUtf8(bytes)) return bytes.toString('utf8');

  const declared = XML_DECLARATION.exec(head)?.[1];
  return declared ? decodeAs(declared, bytes, source) : guess(bytes, source, warn);
}

function utf16Of(head: string): string | null {
  if (head.startsWith('\xFF\xFE')) return 'utf-16le';
  if (head.startsWith('\xFE\xFF')) return 'utf-16be';

  // Without a mark, UTF-16 shows in the zero half of every ASCII character.
  if (isMostlyZero(head, 1)) return 'utf-16le';
  return isMostlyZero(head, 0) ? 'utf-16be' : null;
}

function isMostlyZero(head: string, parity: 0 | 1): boolean {
  const half = [...head].filter((_, index) => index % 2 === parity);
  return half.filter((byte) => byte === '\0').length > half.length / 2;
}

function decodeAs(encoding: string, bytes: Buffer, source: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it is streaming, Node 20 decodes Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new InputError(`${source}: this is not valid ${encoding.toUpperCase()} text`);
  }
}

/** Keeps what is UTF-8, so that one stray byte spoils nothing else. The rest is Windows-1252. */
function guess(bytes: Buffer, source: string, warn: Warn): string {
  const windows1252 = new TextDecoder('windows-1252');
  const latin1 = bytes.toString('latin1');
  let firstStray: number | undefined;

  const text = latin1.replace(WIDE_CHARACTER, (raw, offset: number) => {
    const character = Buffer.from(raw, 'latin1');
    if (isUtf8(character)) return character.toString('utf8');
    firstStray ??= offset;
    return windows1252.decode(character, { stream: true });
  });

  const linesBefore = latin1.slice(0, firstStray).split(/\r*\n|\r/);
  const line = text.split(/\r*\n|\r/)[linesBefore.length - 1];
  const column = linesBefore[linesBefore.length - 1].length;
  const sample = line.slice(Math.max(0, column - QUOTED_CHARACTERS), column + QUOTED_CHARACTERS);
  warn(
    `${source}, line ${linesBefore.length}: not UTF-8, so read as Windows-1252: ` +
      `"${sample.replace(/\p{Cc}/gu, ' ').trim()}"; if that is wrong, save the file as UTF-8`,
  );
  return text;
}
