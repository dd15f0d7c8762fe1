import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { csvLines } from '../../../server/common/csv.ts';

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1', '\n=1', '  =1'])(
  'the text %j cannot run as a formula',
  (text) => {
    expect(parse(csvLines([[text, 'x']]))).toEqual([[`'${text}`, 'x']]);
  },
);

test('a semicolon stays inside quotes', () => {
  expect(csvLines([['a;=1']])).toBe('"a;=1"\n');
});

test('numbers, flags and plain text are left as they are', () => {
  expect(csvLines([[-1.5, false, null, 'a-b', 'a, "b"']])).toBe('-1.5,false,,a-b,"a, ""b"""\n');
});
