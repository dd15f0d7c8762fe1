import { expect, it } from 'vitest';
import { InputError } from '../../../server/common/errors.ts';
import { readCatalogue } from '../../../server/orbit/catalogue.ts';
import { asJson, MESSAGES } from './formats/omm-samples.ts';
import { bundled, edited, fileOf, LINE_1, LINE_2 } from './samples.ts';

const onDay = (day) => `${edited(LINE_1, 21, `00${day}.00000000`)}\n${LINE_2}\n`;
const january = (day) => Date.UTC(2022, 0, day);

it.each([
  ['starlink', 2357],
  ['oneweb', 401],
  ['iridium-next', 75],
])('reads all of the bundled %s file', (name, count) => {
  expect(bundled(name)).toHaveLength(count);
});

it.each([
  ['the newest set by default', undefined, 9],
  ['the nearest set to a time', january(4), 5],
  ['the newer of two that are equally near', january(3), 5],
])('keeps %s', (_, nearMs, day) => {
  const { elementSets } = readCatalogue(fileOf([5, 9, 1].map(onDay).join('')), { nearMs });
  expect(elementSets).toMatchObject([{ epochMs: january(day) }]);
});

it('counts lines as an editor does, whatever the line ends', () => {
  const file = fileOf(`\r\n${LINE_1}\r\r\n${LINE_2}\r${LINE_2}\n`);
  expect(readCatalogue(file).skipped).toMatchObject([{ line: 4 }]);
});

it.each([
  [' \n', 'the file is empty'],
  ['No GP data found', `this is a provider's error message, not element sets: "No GP data found"`],
  ['[{"error":"You must be logged in"}]', "this is a provider's error message"],
  [
    '<!DOCTYPE html>\n<title>Forbidden</title>',
    'this is a web page, "Forbidden", not element sets',
  ],
  ['[]', 'the list is empty'],
  ['Some notes\n', 'no element sets found'],
  [`${LINE_1}\n`, 'no usable element set; line 1: TLE line 1 has no line 2'],
])('refuses %j', (content, cause) => {
  const file = fileOf(content);
  expect(() => readCatalogue(file)).toThrow(InputError);
  expect(() => readCatalogue(file)).toThrow(`${file}: ${cause}`);
});

it('joins files of different formats, and says which one held a bad record', () => {
  const files = [onDay(1), asJson(MESSAGES), onDay(5) + LINE_1].map(fileOf);
  const { elementSets, skipped } = readCatalogue(files, { nearMs: january(4) });

  expect(elementSets).toMatchObject([{ epochMs: january(5) }, {}, {}, {}]);
  expect(skipped).toMatchObject([{ file: files[2], line: 3 }]);
});

it('accepts wrong and missing checksums only when asked to', () => {
  const file = fileOf(`${LINE_1.slice(0, -1)}0\n${LINE_2.slice(0, -1)}`);
  expect(() => readCatalogue(file)).toThrow('--accept-bad-checksums');
  expect(readCatalogue(file, { acceptBadChecksums: true })).toEqual(
    readCatalogue(fileOf(`${LINE_1}\n${LINE_2}`)),
  );
});
