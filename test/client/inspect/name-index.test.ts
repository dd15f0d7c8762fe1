import { expect, test } from 'vitest';
import { NameIndex } from '../../../client/panels/inspect/name-index.ts';

const index = new NameIndex([
  { name: 'São Paulo' },
  { name: 'Tromsø' },
  { name: 'Łódź' },
  { name: 'İzmir' },
  { name: 'Gießen' },
  { name: 'Parisville' },
  { name: 'New Paris' },
  { name: 'Paris' },
  { name: "O'Hare" },
  { name: '東京' },
  { name: 'Αθήνας' },
  { name: '<&>' },
  { name: 'STARLINK-12617', id: 5 },
  { name: 'STARLINK-26170', id: 26171 },
  { name: 'STARLINK-2617', id: 48116 },
  { name: 'OLD ROCKET', id: 2617 },
]);
const find = (text) => index.find(text).map(({ name }) => name);

test.each([
  ['sao paulo', 'São Paulo'],
  ['SAOPAULO', 'São Paulo'],
  ['paulo, são', 'São Paulo'],
  ['tromso', 'Tromsø'],
  ['lodz', 'Łódź'],
  ['izmir', 'İzmir'],
  ['giessen', 'Gießen'],
  ['ohare', "O'Hare"],
  ['o’hare', "O'Hare"],
  ['京', '東京'],
  ['ΑΘΗΝΑΣ', 'Αθήνας'],
  ['<&', '<&>'],
  [' 48116 ', 'STARLINK-2617'],
  ['#48116', 'STARLINK-2617'],
  ['４８１１６', 'STARLINK-2617'],
  ['00005', 'STARLINK-12617'],
  ['starlink 48116', 'STARLINK-2617'],
])('%j finds %s alone', (text, name) => {
  expect(find(text)).toEqual([name]);
});

test('the whole name or number comes first, then a whole word, a beginning and a part', () => {
  expect(find('paris')).toEqual(['Paris', 'New Paris', 'Parisville']);
  expect(find('2617')).toEqual(['OLD ROCKET', 'STARLINK-2617', 'STARLINK-26170', 'STARLINK-12617']);
  expect(find('starlink 2617')).toEqual(['STARLINK-2617', 'STARLINK-26170', 'STARLINK-12617']);
});

test.each(['', '  ', '.*', '(', 'paris tromso', 'constructor'])('%j finds nothing', (text) => {
  expect(find(text)).toEqual([]);
});
