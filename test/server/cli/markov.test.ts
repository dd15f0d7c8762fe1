import { expect, test } from 'vitest';
import { markovCommand } from '../../../server/cli/markov.ts';
import { capture } from './capture.ts';

async function markov(line) {
  const command = markovCommand().exitOverride();
  const words = ['--lookups', '50', ...line.split(' ')];
  return (await capture(() => command.parseAsync(words, { from: 'user' }))).stdout;
}

test('ranks the nodes of a ring that is given in any order', async () => {
  const { nodes } = JSON.parse(await markov('--bits 3 --ids 3,0x1,0 --format json'));
  expect(nodes.map(({ node, steadyState }) => [node, Math.round(110 * steadyState)])).toEqual([
    ['0', 49],
    ['3', 47],
    ['1', 14],
  ]);
  expect(await markov('--bits 3 --ids 0,1,3')).toMatch(/^ +1 {2}0 +0\.445455 /m);
});

test('prints a row of the matrix as CSV', async () => {
  const lines = (await markov('--bits 3 --ids 0,1,3 --node 3 --format csv')).trim().split(/\r?\n/);
  expect(lines).toEqual(['from,to,probability', '3,3,0.125', '3,0,0.875']);
});

test('a lone node answers everything at once', async () => {
  const { meanHops, delayVariation } = JSON.parse(await markov('--nodes 1 --format json'));
  const none = { formula: 0, exact: 0, simulated: 0 };
  expect([meanHops, delayVariation]).toEqual([none, none]);
});

test.each([
  ['--bits 3', 'name the ring in one way'],
  ['1 --nodes 4', 'name the ring in one way'],
  ['--bits 3 --ids 0,8', '--ids: 8 does not fit into 3 bits'],
  ['--ids 1,0x1', '--ids: 0x1 is given twice'],
  ['--ids 1,,2', '--ids: "" is not an id'],
  ['--bits 3 --nodes 9', '--nodes: 3 bits have room for 8 nodes, not 9'],
  ['--nodes 0', 'from 1 to 20000'],
  ['--nodes 4 --at 2022-06-17', "--at: needs a run's id"],
  ['1 --bits 8', "--bits: a run's ids always have 160 bits"],
  ['--ids 1,2 --node 7', '--node: "7" is not on this ring'],
  ['--ids 1,2 --node 1 --show hops', '--node: picks a row of the matrix'],
])('refuses %s', async (line, message) => {
  await expect(markov(line)).rejects.toThrow(message);
});
