// The one place where a user's file becomes text.
import { readFileSync, readSync } from 'node:fs';
import { decodeText } from './encoding.ts';
import { InputError, messageOf } from './errors.ts';
import { type Warn, warnOnConsole } from './warn.ts';

/** Stands in place of a file's name. */
export const STANDARD_INPUT = '-';

const LINE_END = /\r\n?/g;
/** Files that were joined together keep their byte-order marks, and web pages add zero-width spaces. */
const INVISIBLE = /[\uFEFF\u200B]/g;
const NO_BREAK_SPACE = /[\u00A0\u202F]/g;
const DOS_END_OF_FILE = '\x1A';
const CHUNK_BYTES = 65_536;
const PIPE_WAIT_MS = 5;

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read this file',
};

/** What messages call a file. */
export function sourceNameOf(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : file;
}

export function readTextFile(file: string, warn: Warn = warnOnConsole): string {
  return tidyText(decodeText(readBytes(file), sourceNameOf(file), warn));
}

/** Makes every line end `\n`, and every space an ordinary one, and drops the marks that no editor shows. */
export function tidyText(text: string): string {
  const content = text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text;
  // Two passes, because a second conversion to Windows line ends leaves CR CR LF.
  const lines = content.includes('\r') ? content.split('\r\n').join('\n') : content;
  return lines.replace(LINE_END, '\n').replace(INVISIBLE, '').replace(NO_BREAK_SPACE, ' ');
}

/** Gives the line, counted from 1, of each of a rising series of offsets. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    for (; lineEnd !== -1 && lineEnd < offset; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    return line;
  };
}

/** Spaces in place of some text, so that all that follows keeps its line. */
export function blanked(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** A name without the letter case, accents, spaces and punctuation in which spellings differ. */
export function foldName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function readBytes(file: string): Buffer {
  try {
    return file === STANDARD_INPUT ? readStandardInput() : readFileSync(file);
  } catch (error) {
    const cause = READ_FAILURES[codeOf(error)] ?? `cannot be read (${messageOf(error)})`;
    throw new InputError(`${sourceNameOf(file)}: ${cause}`);
  }
}

function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.alloc(CHUNK_BYTES);

  for (;;) {
    try {
      const length = readSync(0, buffer);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
    } catch (error) {
      // Windows ends a pipe with an error, and a pipe that does not block may just be empty so far.
      if (codeOf(error) === 'EOF') return Buffer.concat(chunks);
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PIPE_WAIT_MS);
    }
  }
}

function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}
