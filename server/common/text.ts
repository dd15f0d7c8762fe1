// The one place where a user's file becomes text.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { InputError, messageOf } from './errors.ts';

const SNIFFED_BYTES = 512;
/** CR CR LF is what a second conversion to Windows line ends leaves. */
const LINE_END = /\r\r\n|\r\n?/g;
/** Files that were joined together keep their byte-order marks. */
const BYTE_ORDER_MARKS = /^\uFEFF+/gm;
const DOS_END_OF_FILE = '\x1A';

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read this file',
};

/** Reads UTF-8, UTF-16 or, failing those, Windows-1252. Every line end becomes `\n`. */
export function readTextFile(file: string): string {
  const text = decode(readBytes(file), file);
  if (text.includes('\0')) {
    throw new InputError(`${file}: this is not a text file; unpack it, or save it as UTF-8 text`);
  }

  const content = text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text;
  return content.replace(LINE_END, '\n').replace(BYTE_ORDER_MARKS, '');
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    const cause = READ_FAILURES[code] ?? `cannot be read (${messageOf(error)})`;
    throw new InputError(`${file}: ${cause}`);
  }
}

function decode(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it is streaming, Node 20 decodes Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new InputError(`${file}: this is not valid ${encoding.toUpperCase()} text`);
  }
}

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';

  // Without a mark, UTF-16 shows in the zero half of every ASCII character.
  if (isMostlyZero(bytes, 1)) return 'utf-16le';
  if (isMostlyZero(bytes, 0)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function isMostlyZero(bytes: Buffer, parity: 0 | 1): boolean {
  const half = bytes.subarray(0, SNIFFED_BYTES).filter((_, index) => index % 2 === parity);
  return half.filter((byte) => byte === 0).length > half.length / 2;
}
