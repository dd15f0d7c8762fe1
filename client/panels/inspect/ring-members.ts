import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

export interface Member {
  readonly address: string;
  readonly chordId: string;
  /** The sub-chord whose gateway it is; null for a satellite. */
  readonly owner: string | null;
}

function memberAt(address: string): Member {
  const mark = address.lastIndexOf('#');
  const chordId = bytesToHex(sha1(utf8ToBytes(address)));
  return { address, chordId, owner: mark < 0 ? null : address.slice(0, mark) };
}

/** @param known An earlier answer, which spares hashing the same addresses again. */
export function inRingOrder(addresses: Iterable<string>, known: readonly Member[]): Member[] {
  const byAddress = new Map(known.map((member) => [member.address, member]));
  return [...new Set(addresses)]
    .map((address) => byAddress.get(address) ?? memberAt(address))
    .sort((first, second) => (first.chordId < second.chordId ? -1 : 1));
}
