import { SHA1_SPACE } from '../../../chord/identifiers.ts';
import type { Experiment, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { buildField, FIELD } from './field.ts';

const BITS = 10;
const TRIALS = 3;
const PUBLISHED = new Map([
  ['7a:60:ed:29:74:e5', 27],
  ['2a:54:27:c4:ec:2e', 29],
  ['f8:59:f1:c3:5a:c7', 73],
  ['d9:38:4e:58:ab:c6', 161],
  ['50:e4:2e:2d:37:a9', 382],
  ['08:b0:08:44:85:60', 880],
]);

export const IDENTIFIERS: Experiment = {
  name: 'wichord-identifiers',
  title: 'Identifiers from MAC addresses',
  source: 'Balatsouras et al., Table II',
  setUp: () => `The table's six devices build a ${BITS}-bit ring, from which their ids are read.`,
  figures: [
    {
      name: 'Node id',
      unit: '',
      published: ({ series }) => PUBLISHED.get(series ?? '') ?? null,
      tolerance: 0,
    },
  ],
  trials: (_size, seed) => seededTrials(TRIALS, seed, (each) => readIds(each)),
};

async function readIds(seed: number): Promise<Reading[]> {
  const nodes = [...PUBLISHED.keys()].map((mac) => ({ mac }));
  const { twin, subChord } = await buildField({
    seed,
    constellation: 'none',
    subChords: [{ ...FIELD, gateways: nodes.length, lora: { bits: BITS, nodes } }],
  });

  return twin.world.membersOf(subChord).map(({ self }) => ({
    figure: 'Node id',
    series: twin.world.identities.labelOf(self.address) ?? self.address,
    value: Number(self.id >> BigInt(SHA1_SPACE.bits - BITS)),
  }));
}
