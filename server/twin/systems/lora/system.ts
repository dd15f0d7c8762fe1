import type { Id } from '../../../chord/identifiers.ts';
import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { Activity, GroundSystem } from '../system.ts';
import { uplinkRuleOf, winnerOf } from '../uplink/choice.ts';
import { Channel } from './channel.ts';
import { Membership } from './membership.ts';
import { loraNodesOf, ringIdOf } from './nodes.ts';
import { patienceOf } from './patience.ts';
import type { LoraSettings } from './schema.ts';

/** A node knows of no others in advance but these few, through which a split ring can mend. */
const ROSTER_SIZE = 3;

/** WiCHORD. Only the first gateway starts on the ring, and builds it from the others' hellos. */
export function loraSystem(
  settings: LoraSettings,
  subChord: SubChordSettings,
  scenario: Scenario,
): GroundSystem {
  const placeKey = (name: string): Id => {
    return ringIdOf(name.slice(name.lastIndexOf('/') + 1), settings.bits);
  };
  const nodes = loraNodesOf(settings, subChord, scenario);
  const first = nodes.filter(({ joinS }) => joinS === undefined);
  const roster = first.filter(({ leaveS }) => leaveS === undefined).slice(0, ROSTER_SIZE);
  const peers = first.map(({ mac }) => ({ address: mac, id: placeKey(mac), stores: true }));
  const founder = winnerOf(uplinkRuleOf(subChord), peers).address;
  const channel = new Channel(settings);

  return {
    kind: 'lora',
    firstNodes: nodes.map((node) => ({
      identity: { id: placeKey(node.mac), label: node.mac },
      isLasting: roster.includes(node),
      isSeated: node.mac === founder,
    })),
    ring: { replicas: 1, placeKey, patience: patienceOf(scenario, subChord.name) },
    attachesSensors: true,
    localNetwork: () => channel,
    start: (stage): Activity => {
      const membership = new Membership(stage, nodes, channel);
      membership.start();
      return membership;
    },
  };
}
