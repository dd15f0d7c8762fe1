import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { InputError } from '../../../server/common/errors.ts';
import { readTextFile } from '../../../server/common/text.ts';
import { fileOf } from '../orbit/samples.ts';

const TEXT = 'São Paulo – 5 €\n\nend\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark', `\uFEFF${TEXT}`],
  ['files joined with their marks', `\uFEFF${TEXT.replace('end', '\uFEFFend')}`],
  ['UTF-16 LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16 BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 LE without a mark', utf16(TEXT)],
  ['UTF-16 BE without a mark', utf16(TEXT).swap16()],
  ['CR LF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['CR CR LF', TEXT.replaceAll('\n', '\r\r\n')],
  ['a DOS end mark', `${TEXT}\x1A`],
])('reads %s', (_, content) => {
  expect(readTextFile(fileOf(content))).toBe(TEXT);
});

it.each([
  ['no such file', () => `${fileOf('')}.missing`],
  ['this is a folder', () => path.dirname(fileOf(''))],
  ['this is not a text file', () => fileOf(gzipSync(TEXT))],
  ['this is a workbook', () => fileOf('PK\x03\x04')],
  ['this is not valid UTF-16LE text', () => fileOf(utf16(TEXT).subarray(0, -1))],
])('says "%s"', (cause, make) => {
  const file = make();
  expect(() => readTextFile(file)).toThrow(InputError);
  expect(() => readTextFile(file)).toThrow(`${file}: ${cause}`);
});

it.each([
  ['Windows-1252', Buffer.from('x\nS\xE3o \x96 5 \x80', 'latin1')],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('x\nSão – 5 '), Buffer.of(0x80)])],
])('reads %s, and says what it guessed', (_, content) => {
  const warnings = [];
  expect(readTextFile(fileOf(content), (line) => warnings.push(line))).toBe('x\nSão – 5 €');
  expect(warnings).toEqual([expect.stringMatching(/line 2: .*Windows-1252: "São – 5 €"/)]);
});

it('follows the encoding that XML declares', () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1251"?>\xCC\xE8\xF0', 'latin1');
  expect(readTextFile(fileOf(bytes), expect.unreachable)).toMatch(/>Мир$/);
});
