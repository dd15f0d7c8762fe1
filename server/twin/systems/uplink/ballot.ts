// One gateway's part in an election. It acts on the ballot and on its own tables.
import type { Address } from '../../../chord/ring.ts';
import type { GatewayHost } from '../../overlay/gateway-host.ts';
import type { SubChord } from '../../sub-chord.ts';
import { uplinkRuleOf, winnerOf } from './choice.ts';
import type { Ballot, UplinkSignal } from './signal.ts';

/** Only a steady state needs the whole ring, which on a slow one takes minutes. */
const ENOUGH_CANDIDATES = 3;

interface Move {
  readonly to: Address;
  readonly signal: UplinkSignal;
}

/** The gateway stands, and then passes the ballot on, or closes it and names the winner. */
export function moveOf(gateway: GatewayHost, subChord: SubChord, received: Ballot): Move {
  const rule = uplinkRuleOf(subChord.settings);
  const candidates = [...new Set([...received.candidates, gateway.address])];
  const peers = candidates.map((address) => gateway.fabric.identities.peerOf(address));
  const hasEnough =
    rule === 'elected' && peers.length >= ENOUGH_CANDIDATES && peers.some(({ stores }) => stores);

  const next = followersOf(gateway, subChord).find((each) => !received.absent.includes(each));
  if (next !== undefined && !hasEnough && !candidates.includes(next)) {
    return { to: next, signal: { ...received, candidates } };
  }
  return { to: winnerOf(rule, peers).address, signal: { kind: 'mandate', term: received.term } };
}

/** Satellites and other sites' gateways are on the ring too, but cannot have this site's radio. */
function followersOf({ node }: GatewayHost, { name, gateways }: SubChord): Address[] {
  const tables = node.members.get(name)?.tables;
  if (!tables) return [];
  const known = [...tables.successors, ...tables.fingers.distinct.map(({ peer }) => peer)];
  return known.map(({ address }) => address).filter((address) => gateways.includes(address));
}
