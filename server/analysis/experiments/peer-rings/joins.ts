import type { Member } from '../../../chord/member.ts';
import { ringsIn } from '../../../chord/messages.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { nameOf, Testbed } from '../testbed.ts';
import { SOURCE } from './topologies.ts';

const RINGS = 5;
const NODES = 100;
const TRIALS = { small: 10, full: 200 };
const SETTLING_S = 60;
const LOG = Math.log2(NODES);

const UPDATED: Figure = {
  name: 'Nodes whose tables change',
  unit: '',
  xLabel: 'Rings that the node is then on',
  published: ({ x = 1 }) => x * LOG,
  tolerance: 0.25,
};
const MESSAGES: Figure = { ...UPDATED, name: 'Messages', published: ({ x = 1 }) => x * LOG ** 2 };

/** Its predecessor, its fingers and their rings. */
function tablesText({ tables }: Member): string {
  const fingers = tables.fingers.distinct.map(({ peer, profile }) => [
    peer.address,
    ringsIn(profile, 0),
  ]);
  return JSON.stringify([tables.predecessor?.address, fingers]);
}

function trial(seed: number): Reading[] {
  const testbed = new Testbed({ seed });
  const [newcomer, ...ids] = testbed.drawIds(1 + RINGS * NODES);
  const rings = Array.from({ length: RINGS }, (_, index) =>
    testbed.ring(`R${index + 1}`, ids.splice(0, NODES), { successors: 1 }),
  );
  testbed.setUp(...rings);
  const members = rings.flatMap((ring) => testbed.members(ring));

  return rings.flatMap((ring, index) => {
    const before = { tables: members.map(tablesText), messages: testbed.messages };
    testbed.node(newcomer).join(ring, nameOf(testbed.random.pick(ring.roster).id));
    testbed.wait(SETTLING_S);

    const updated = members.filter((member, at) => tablesText(member) !== before.tables[at]);
    return [
      { figure: UPDATED.name, x: index + 1, value: updated.length },
      { figure: MESSAGES.name, x: index + 1, value: testbed.messages - before.messages },
    ];
  });
}

export const JOINS: Experiment = {
  name: 'peer-joins',
  title: 'A node joins one ring after another',
  source: `${SOURCE}, section 5.3`,
  setUp: () =>
    `${RINGS} rings of N = ${NODES} nodes. On joining ring M + 1 the paper has about (M + 1) log N ` +
    'nodes updated, by (M + 1) log² N messages.',
  figures: [UPDATED, MESSAGES],
  trials: (size, seed) => seededTrials(TRIALS[size], seed, trial),
};
