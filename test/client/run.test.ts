import { expect, test } from 'vitest';
import { Run } from '../../client/state/run.ts';

test('satellites that share a name are told apart by their numbers', () => {
  const names = ['ISS', 'DEB', null, 'DEB', null];
  const satellites = names.map((name, index) => ({ id: index + 1, name, chordId: `${index}` }));
  const run = new Run({ from: '2022-06-17T00:00Z', to: '2022-06-18T00:00Z', satellites });

  expect(satellites.map(({ id }) => run.nameOf(id))).toEqual([
    'ISS',
    'DEB (2)',
    'No. 3',
    'DEB (4)',
    'No. 5',
  ]);
});
