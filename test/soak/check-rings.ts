import { tableFaults } from '../support/ring-oracle.ts';
import { passesOf } from '../support/twin.ts';

/** Every ring is one ordered cycle of the right members, with right fingers and chord tables. */
export function ringFaults(twin) {
  const { world } = twin;
  const hosts = [...world.satellites.values(), ...world.gateways.values()];
  const ringsOf = (address) => [
    ...hosts.find((host) => host.address === address).node.members.keys(),
  ];
  const membersOf = (ring) => hosts.flatMap(({ node }) => node.members.get(ring.name) ?? []);

  const rings = [world.mainChord, ...world.subChords.map(({ ring }) => ring)];
  return rings.flatMap((ring) => {
    const members = membersOf(ring);
    const actual = members.map(({ self }) => self.address).sort();
    const expected = [...expectedMembers(world, ring)]
      .filter((address) => hosts.some((host) => host.address === address))
      .sort();
    if (String(actual) !== String(expected))
      return [`"${ring.name}" is ${actual}, not ${expected}`];
    return tableFaults(members, ringsOf);
  });
}

const servingOf = ({ recorder }, name) =>
  recorder.handoffs.findLast(({ subChord }) => subChord === name)?.to ?? null;

function hostOf({ recorder }, name) {
  const last = recorder.events.findLast(
    ({ kind, subChord }) => subChord === name && (kind === 'merge' || kind === 'split'),
  );
  return last?.kind === 'merge' ? last.host : null;
}

/** By the recording: the roster, the serving satellite, and the gateways of merged sub-chords. */
function expectedMembers(world, { name, roster }) {
  const guests = world.subChords.filter((subChord) => hostOf(world, subChord.name) === name);
  return new Set([
    ...roster.map(({ address }) => address),
    ...guests.flatMap(({ gateways }) => gateways),
    String(servingOf(world, name)),
  ]);
}

/** By the recording: it is served or merged, or shares gateways with one that has a way up. */
export function hasSky(world, name, seen = []) {
  if (servingOf(world, name) !== null || hostOf(world, name) !== null) return true;
  const sharesWith = (from, to) => from.sharesWith.some(({ subChord }) => subChord === to.name);
  const self = world.scenario.subChords.find((subChord) => subChord.name === name);
  return world.scenario.subChords
    .filter((other) => sharesWith(self, other) || sharesWith(other, self))
    .some((other) => !seen.includes(other.name) && hasSky(world, other.name, [...seen, name]));
}

/** No satellite ever served out of view or over its slots, and none that could serve is left idle. */
export function handoffFaults({ world, passes }) {
  const { scenario, recorder, span, satellites } = world;
  const faults = [];
  const serving = new Map();
  const load = (id) => [...serving.values()].filter((other) => other === id).length;
  const inView = (index, timeMs) =>
    passesOf(passes[index])
      .filter(({ riseMs, setMs }) => riseMs <= timeMs && timeMs <= setMs)
      .map(({ satelliteId }) => satelliteId);

  for (const { subChord, from, to, timeMs } of recorder.handoffs) {
    const seen = inView('ABCD'.indexOf(subChord), timeMs);
    if (from !== (serving.get(subChord) ?? null))
      faults.push(`${subChord} was not served by ${from}`);
    serving.set(subChord, to);
    if ([from, to].some((id) => id !== null && !seen.includes(id))) {
      faults.push(`${subChord} goes from ${from} to ${to} while it sees ${seen}`);
    }
    if (to !== null && load(to) > scenario.handoff.slotsPerSatellite)
      faults.push(`${to} is overfull`);
  }

  const settled = recorder.handoffs.every(({ timeMs }) => timeMs < span.toMs - 21_000);
  for (const [index, { name }] of scenario.subChords.entries()) {
    const isFree = (id) => satellites.has(id) && load(id) < scenario.handoff.slotsPerSatellite;
    const idle = inView(index, span.toMs - 1).filter(isFree);
    if (settled && !serving.get(name) && idle.length > 0)
      faults.push(`${name} does not use ${idle}`);
  }
  return faults;
}
