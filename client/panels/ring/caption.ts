// The line under the ring diagram, which says what is going on in it.
import type { NodeView } from '../../../server/api/node-view.ts';
import type { Player } from '../../state/player.ts';
import { countOf } from '../words.ts';
import type { Target } from './scene.ts';
import type { Subject } from './subject.ts';

const CHORD_ID_DIGITS = 8;

function describeSatellite({ run, downSatellites }: Player, satelliteId: number): string {
  const name = run.nameOf(satelliteId);
  const index = run.satelliteIndexOf(satelliteId);
  if (downSatellites.value.has(satelliteId)) return `${name} is down`;
  if (index === undefined) return name;
  return `${name} · Chord ID ${run.description.satellites[index].chordId.slice(0, CHORD_ID_DIGITS)}…`;
}

function describeNodes({ run, subChordRings }: Player, subChord: string): string {
  const nodes = Array.from(subChordRings.value.get(subChord)?.keys() ?? [], (address) =>
    run.gatewayOf(address),
  );
  const guests = nodes.filter((gateway) => gateway?.site.name !== subChord).length;
  const temporary = nodes.filter((gateway) => gateway?.node?.temporary).length;

  const parts = [`${subChord} has ${countOf(nodes.length, 'node')}`];
  if (guests > 0) parts.push(`${guests.toLocaleString('en')} from other rings`);
  if (temporary > 0) parts.push(`${temporary.toLocaleString('en')} temporary`);
  return parts.join(', ');
}

function describeGround(player: Player): string {
  const { subChords } = player.run.description;
  if (subChords.length === 1) return describeNodes(player, subChords[0].name);
  return subChords.some(({ sharesWith }) => sharesWith.length > 0)
    ? 'Violet lines join the places of a shared node'
    : 'These rings share no nodes';
}

function describeSubChord(player: Player, subChord: string): string {
  const { run, ways } = player;
  if (!run.hasSatellites) return describeNodes(player, subChord);

  const way = ways.value.get(subChord);
  if (!way || way.satelliteId === null) return `${subChord} is in an outage`;
  if (way.way === 'merged') return `${subChord} is merged with ${way.host}`;
  if (way.way === 'relayed') return `${subChord} is relayed through ${way.host}`;
  return `${subChord} is served by ${run.nameOf(way.satelliteId)}`;
}

function describeTarget(player: Player, target: Target): string {
  return target.kind === 'satellite'
    ? describeSatellite(player, target.satelliteId)
    : describeSubChord(player, target.subChord);
}

function describeTables(player: Player, node: NodeView): string {
  const seat = node.rings.find(({ subChord }) => subChord === null);
  if (!seat) return `${player.run.nameOf(node.address)} is down, and on no ring`;
  const successors = countOf(seat.successors.length, 'successor');
  return `Band: ${successors} · Curves: ${countOf(seat.fingers.length, 'finger')}`;
}

export function captionOf(player: Player, subject: Subject): string {
  const hovered = subject.hovered.value;
  if (hovered) return describeTarget(player, hovered);

  if (!player.run.hasSatellites) return describeGround(player);

  const [handoff] = subject.handoffs.value;
  if (handoff?.to) return `Handoff: ${handoff.subChord} moved to ${player.run.nameOf(handoff.to)}`;

  const node = subject.node.value;
  if (node) return describeTables(player, node);
  if (subject.lookup.value?.hops.some(({ subChord }) => subChord === null)) {
    return 'Lookup: questions are solid, answers dashed';
  }

  const ways = [...player.ways.value.values()];
  const detached = ways.filter(({ way }) => way === 'outage').length;
  if (detached > 0) return `${countOf(detached, 'sub-chord')} cut off by an outage`;
  return 'Each sub-chord hangs on its serving satellite';
}
