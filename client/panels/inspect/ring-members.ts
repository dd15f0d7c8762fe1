import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { NodeDescription } from '../../../server/api/stream/protocol.ts';
import type { Run } from '../../state/run.ts';

export interface Member extends NodeDescription {
  /** The sub-chord whose gateway it is; null for a satellite. */
  readonly owner: string | null;
}

function memberAt(run: Run, address: string): Member {
  const gateway = run.gatewayOf(address);
  if (gateway?.node) return { ...gateway.node, owner: gateway.site.name };

  const index = run.satelliteIndexOf(address);
  const chordId =
    index === undefined
      ? bytesToHex(sha1(utf8ToBytes(address)))
      : run.description.satellites[index].chordId;
  return { address, chordId, temporary: false, label: null, owner: gateway?.site.name ?? null };
}

/** @param known An earlier answer, which spares hashing the same addresses again. */
export function inRingOrder(
  run: Run,
  addresses: Iterable<string>,
  known: readonly Member[],
): Member[] {
  const byAddress = new Map(known.map((member) => [member.address, member]));
  return [...new Set(addresses)]
    .map((address) => byAddress.get(address) ?? memberAt(run, address))
    .sort((first, second) => (first.chordId < second.chordId ? -1 : 1));
}

/** By a part of its address or label. A MAC address is found with or without its colons. */
export function isSought({ address, label }: Member, text: string): boolean {
  const plain = (name: string): string => name.trim().toLowerCase().replaceAll(':', '');
  return [address, label ?? ''].some((name) => plain(name).includes(plain(text)));
}
