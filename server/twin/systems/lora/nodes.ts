// Who the nodes of a LoRa sub-chord are.
import { type Id, SHA1_SPACE } from '../../../chord/identifiers.ts';
import { Random } from '../../../common/random.ts';
import { addressedKey } from '../../names.ts';
import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { LoraSettings } from './schema.ts';

const MAC_BYTES = 6;

export interface LoraNode {
  /** In lower case, with colons. */
  readonly mac: string;
  /** The name of its record, by which it is looked up. */
  readonly key: string;
  /** Undefined for one that takes part in the ring's building. */
  readonly joinS: number | undefined;
  readonly leaveS: number | undefined;
}

/** WiCHORD's identifier: SHA-1 of the lower-case address without colons, mod 2^bits. */
export function shortIdOf(mac: string, bits: number): Id {
  return SHA1_SPACE.hash(mac.toLowerCase().replaceAll(':', '')) % (1n << BigInt(bits));
}

/** As the top bits of a full id it routes the same, and leaves room between nodes for satellites. */
export function ringIdOf(mac: string, bits: number): Id {
  return shortIdOf(mac, bits) << BigInt(SHA1_SPACE.bits - bits);
}

/** One for each gateway, or none if the ids are too few. Drawn addresses avoid ids that are taken. */
export function loraNodesOf(
  { bits, nodes }: LoraSettings,
  { name, gateways }: SubChordSettings,
  { seed, traffic }: Scenario,
): LoraNode[] {
  const random = new Random(seed, `addresses of ${name}`);
  const taken = new Set(nodes.flatMap(({ mac }) => (mac ? [shortIdOf(mac, bits)] : [])));
  const draw = (): string => {
    for (;;) {
      const mac = randomMac(random);
      const id = shortIdOf(mac, bits);
      if (taken.has(id)) continue;
      taken.add(id);
      return mac;
    }
  };

  const count = Math.max(gateways, nodes.length) <= 2 ** bits ? gateways : 0;
  return Array.from({ length: count }, (_, slot) => {
    const listed = nodes.at(slot);
    const mac = listed?.mac?.toLowerCase() ?? draw();
    const key = traffic.addressedKeys ? addressedKey(name, mac) : mac;
    return { mac, key, joinS: listed?.joinS, leaveS: listed?.leaveS };
  });
}

function randomMac(random: Random): string {
  const bytes = Array.from({ length: MAC_BYTES }, () => random.below(256));
  return bytes.map((byte) => byte.toString(16).padStart(2, '0')).join(':');
}
