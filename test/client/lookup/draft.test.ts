import { signal } from '@preact/signals';
import { expect, test } from 'vitest';
import { Draft } from '../../../client/panels/lookup/draft.ts';

const sitesOf = (...names) =>
  names.map((name) => ({ name, system: 'wired', gateways: [`${name}#2`, `${name}#1`] }));
const outages = (...names) => new Map(names.map((name) => [name, { way: 'outage' }]));
const endsOf = (draft) => [draft.gateway.value, draft.home.value.name];

test('it starts between two sub-chords that are connected, until it is settled', () => {
  const ways = signal(outages('A', 'C'));
  const draft = new Draft(sitesOf('A', 'B', 'C', 'D'), ways);
  expect(endsOf(draft)).toEqual(['B#1', 'D']);

  ways.value = outages('B');
  expect(endsOf(draft)).toEqual(['A#1', 'C']);

  draft.settle();
  ways.value = outages('A', 'C');
  expect(endsOf(draft)).toEqual(['A#1', 'C']);
});

test('choosing the home as the origin frees the home, and drops the old gateway', () => {
  const draft = new Draft(sitesOf('A', 'B'), signal(outages('A', 'B')));
  draft.chooseGateway('A#2');
  draft.settle();
  expect(endsOf(draft)).toEqual(['A#2', 'B']);

  draft.chooseOrigin('B');
  expect(endsOf(draft)).toEqual(['B#1', 'A']);
});

test('a lone sub-chord is its own home', () => {
  expect(endsOf(new Draft(sitesOf('A'), signal(outages())))).toEqual(['A#1', 'A']);
});
