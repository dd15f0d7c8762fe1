// The paper's rings as scenarios, and its two kinds of message in a lookup's trace.
import type { Random } from '../../../common/random.ts';
import { gatewayAddress } from '../../../twin/names.ts';
import type { Hop, Lookup } from '../../../twin/run-result.ts';
import { ANY_PLACE, computeScenario, ON_THE_GROUND } from '../scenario-run.ts';

export const SOURCE = 'Nguyen et al.';
const INNER = ['finger', 'successor'];

export interface PeerRing {
  readonly name: string;
  readonly gateways: number;
  readonly sensors: number;
  readonly sharesWith: readonly { subChord: string; gateways: number; first: number }[];
}

/** Figure 6 is not in the text, which says that A1 is a chain and that R5 gets nearer to R1. */
const SHORTCUTS_FROM_R5 = { A1: [], A2: ['R3'], A3: ['R3', 'R2'], A4: ['R3', 'R2', 'R1'] };

export type Topology = keyof typeof SHORTCUTS_FROM_R5;

export const TOPOLOGY_SET_UP =
  'The figure of the topologies is missing from the text. Here A1 is the chain R1 to R5, and A2, A3 ' +
  'and A4 add links from R5 to R3, R2 and R1 in turn.';

/** Each gateway's id is the hash of its name, so only other names give other rings. */
export function ringName(ring: string, seed: number): string {
  return `${ring} of ${seed}`;
}

/** Five rings, of which the last has 7.5 sensors to a node. */
export function ringsOf(
  topology: Topology,
  nodes: number,
  shared: number,
  seed: number,
): PeerRing[] {
  return [1, 2, 3, 4, 5].map((number) => {
    const before = number > 1 ? [`R${number - 1}`] : [];
    const partners = number === 5 ? [...before, ...SHORTCUTS_FROM_R5[topology]] : before;
    return {
      name: ringName(`R${number}`, seed),
      gateways: nodes,
      sensors: number === 5 ? Math.round(7.5 * nodes) : 0,
      sharesWith: partners.map((partner, index) => {
        return { subChord: ringName(partner, seed), gateways: shared, first: 1 + index * shared };
      }),
    };
  });
}

export function anyGatewayOf({ name, gateways }: PeerRing, random: Random): string {
  return gatewayAddress(name, 1 + random.below(gateways));
}

export interface Inquiry {
  readonly rings: readonly PeerRing[];
  readonly questions: readonly { from: string; key: string }[];
  /** They fail just before the questions, and nobody is told. */
  readonly faulty?: readonly string[];
}

/** All are asked at one moment, on rings that route by fingers alone. */
export async function ask({ rings, questions, faulty = [] }: Inquiry): Promise<readonly Lookup[]> {
  const { lookups } = await computeScenario({
    ...ON_THE_GROUND,
    durationS: 10,
    chord: { successors: 1, replicas: 1 },
    network: { detectS: 600 },
    subChords: rings.map((ring) => ({ ...ring, ...ANY_PLACE })),
    faults: faulty.map((gateway) => ({ kind: 'gateway', gateway, atS: 4 })),
    traffic: { operations: questions.map((question) => ({ atS: 5, do: 'lookup', ...question })) },
  });
  return lookups;
}

/** On its way to a key's successor. */
export function isInner({ reason }: Hop): boolean {
  return INNER.includes(reason);
}

/** From node to successor, looking for a shared node. */
export function isExternal({ reason }: Hop): boolean {
  return reason === 'walk';
}

export function meanCountOf(lookups: readonly Lookup[], counts: (hop: Hop) => boolean): number {
  return lookups.flatMap(({ hops }) => hops).filter(counts).length / lookups.length;
}
