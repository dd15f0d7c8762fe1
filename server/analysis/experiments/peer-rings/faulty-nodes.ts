import { Random } from '../../../common/random.ts';
import { gatewayAddresses } from '../../../twin/names.ts';
import type { Lookup } from '../../../twin/run-result.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import {
  ask,
  type PeerRing,
  ringsOf,
  SOURCE,
  TOPOLOGY_SET_UP,
  type Topology,
} from './topologies.ts';

const SIZES = {
  small: { nodes: 40, shared: 4, faulty: [3], trials: 2, lookups: 30 },
  full: { nodes: 100, shared: 10, faulty: [1, 2, 3, 4, 5], trials: 10, lookups: 200 },
};
const TOPOLOGIES = ['A1', 'A4'] as const;
const KINDS = ['single', 'shared'] as const;

const UNTOUCHED: Figure = {
  name: "Success by the paper's rule: no message goes to a faulty node",
  unit: '%',
  xLabel: 'Faulty nodes',
};
const FOUND: Figure = { ...UNTOUCHED, name: 'Found, after time-outs and repairs' };

interface Case {
  readonly topology: Topology;
  readonly kind: (typeof KINDS)[number];
  readonly x: number;
}

function nodesOfKind(rings: readonly PeerRing[], kind: Case['kind']): string[] {
  return rings.flatMap(({ name, gateways, sharesWith }) => {
    const shared = sharesWith.reduce((sum, sharing) => sum + sharing.gateways, 0);
    const all = gatewayAddresses(name, gateways);
    return kind === 'shared' ? all.slice(0, shared) : all.slice(shared);
  });
}

async function trial(
  { topology, kind, x }: Case,
  size: keyof typeof SIZES,
  seed: number,
): Promise<Reading[]> {
  const { nodes, shared, lookups: count } = SIZES[size];
  const random = new Random(seed, 'faults and questions');
  const rings = ringsOf(topology, nodes, shared, seed);
  const faulty = random.sample(nodesOfKind(rings, kind), x);
  const origins = gatewayAddresses(rings[0].name, nodes).filter((each) => !faulty.includes(each));
  const questions = Array.from({ length: count }, () => {
    return { from: random.pick(origins), key: `sensor-${1 + random.below(rings[4].sensors)}` };
  });

  const found = (await ask({ rings, questions, faulty })).filter(
    ({ outcome }) => outcome === 'found',
  );
  const isUntouched = ({ hops }: Lookup): boolean => hops.every(({ to }) => !faulty.includes(to));
  const at = { series: `${topology}, ${kind} nodes`, x };
  return [
    { figure: UNTOUCHED.name, ...at, value: (100 * found.filter(isUntouched).length) / count },
    { figure: FOUND.name, ...at, value: (100 * found.length) / count },
  ];
}

export const FAULTY_NODES: Experiment = {
  name: 'peer-faults',
  title: 'Searches with faulty nodes about',
  source: `${SOURCE}, section 5.5`,
  setUp: (size) =>
    `Five rings of ${SIZES[size].nodes} nodes, with ${SIZES[size].shared} shared on each link and one ` +
    `copy of each key. Nodes fail unnoticed, and ${SIZES[size].lookups} searches go from R1 for ` +
    `sensors of R5. ${TOPOLOGY_SET_UP} The text gives only trends.`,
  figures: [UNTOUCHED, FOUND],
  trials(size, seed) {
    const { faulty, trials } = SIZES[size];
    const cases = TOPOLOGIES.flatMap((topology) =>
      KINDS.flatMap((kind) => faulty.map((x) => ({ topology, kind, x }))),
    );
    return cases.flatMap((each) => seededTrials(trials, seed, (own) => trial(each, size, own)));
  },
};
