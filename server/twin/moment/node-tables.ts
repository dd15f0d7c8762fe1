import { type Id, inArc, SHA1_SPACE } from '../../chord/identifiers.ts';
import { ringsIn } from '../../chord/messages.ts';
import type { Address, RingName } from '../../chord/ring.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import { systemOf } from '../systems/index.ts';
import type { Past } from './past.ts';

const MOST_KEYS_LISTED = 100;

export interface HeldKey {
  readonly key: string;
  readonly value: string;
  readonly isOwner: boolean;
}

/** What a node believed of one ring, and what it held there. */
export interface RingTables {
  readonly subChord: string | null;
  readonly stores: boolean;
  readonly joining: boolean;
  readonly predecessor: Address | null;
  readonly successors: Address[];
  readonly fingers: { address: Address; level: number; subChords: string[] }[];
  readonly keyCount: number;
  /** The first few by name. */
  readonly keys: HeldKey[];
}

/** None while the node is down. */
export function tablesAt(past: Past, address: Address, timeMs: number): RingTables[] {
  return past.ringsOf(address, timeMs).map((ring) => ringTablesAt(past, address, ring, timeMs));
}

function ringTablesAt(past: Past, address: Address, ring: RingName, timeMs: number): RingTables {
  const seat = past.seatOf(address, ring, timeMs);
  const copies = past.copiesOf(address, ring, timeMs);
  const held = copies
    .names()
    .sort()
    .flatMap((key) => {
      const value = copies.get(key)?.value ?? null;
      return value === null ? [] : [{ key, value }];
    });

  const id = past.codebook.identities.idOf(address);
  const placeKey = keyPlacerOf(past, ring);
  const owns = (key: string): boolean =>
    inArc(placeKey(key), seat.storersBehind.at(0)?.id ?? id, id);

  return {
    subChord: ring === MAIN_CHORD ? null : ring,
    stores: seat.stores,
    joining: seat.isJoining || seat.awaitsKeys,
    predecessor: seat.predecessor?.address ?? null,
    successors: seat.successors.map((peer) => peer.address),
    fingers: seat.fingers.map(({ peer, level, profile }) => {
      const subChords = ringsIn(profile, timeMs)
        .filter((name) => name !== MAIN_CHORD)
        .sort();
      return { address: peer.address, level, subChords };
    }),
    keyCount: held.length,
    keys: held.slice(0, MOST_KEYS_LISTED).map((copy) => ({ ...copy, isOwner: owns(copy.key) })),
  };
}

function keyPlacerOf({ input: { scenario } }: Past, ring: RingName): (name: string) => Id {
  const settings = scenario.subChords.find(({ name }) => name === ring);
  const placeKey = settings && systemOf(settings, scenario)?.ring.placeKey;
  return placeKey ?? ((name): Id => SHA1_SPACE.hash(name));
}
