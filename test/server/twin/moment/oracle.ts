// The live twin, run up to a time, is what the journal's answers are held against.
import { Random } from '../../../../server/common/random.ts';
import { Past } from '../../../../server/twin/moment/past.ts';
import { runTwin } from '../../../../server/twin/run.ts';
import { loadUntrustedScenario } from '../../../../server/twin/run-input.ts';
import { spanOf } from '../../../../server/twin/scenario.ts';
import { startTwin } from '../../../../server/twin/twin.ts';
import { drawScenario } from '../../../soak/draw-scenario.ts';

/** The least that a time of this century can grow by. */
const AN_INSTANT_MS = 2 ** -12;

export function drawnInput(seed) {
  return loadUntrustedScenario(JSON.stringify(drawScenario(seed)), `seed ${seed}`).input;
}

function sourceOf(volumes) {
  const on = (shelf) => volumes.filter((volume) => volume.shelf === shelf);
  return {
    startsOn: (shelf) => on(shelf).map(({ start }) => start),
    entriesOf: (shelf, start) => on(shelf).find((volume) => volume.start === start).entries,
  };
}

export async function record(input) {
  const result = await runTwin(input);
  return { ...result, input, past: new Past(input, sourceOf(result.journal)) };
}

/** In order. Most fall just before or soon after something happens, while rings are being mended. */
export function awkwardTimes({ input, handoffs, events }, count) {
  const random = new Random(input.scenario.seed, 'awkward times');
  const { fromMs, toMs } = spanOf(input.scenario);
  const happenings = [{ timeMs: fromMs }, ...handoffs, ...events];

  const timesMs = Array.from({ length: count }, () => {
    const offsetMs = random.below(random.pick([1, 30, 3000, 300_000])) - random.pick([0, 0, 100]);
    return Math.max(fromMs, Math.min(toMs, random.pick(happenings).timeMs + offsetMs));
  });
  return timesMs.sort((a, b) => a - b);
}

export function runThrough({ world }, timeMs) {
  world.simulator.runUntil(timeMs + AN_INSTANT_MS);
}

export function addressesIn({ world }) {
  const gateways = world.subChords.flatMap((subChord) => subChord.gateways);
  return [...world.elementSets.map(({ id }) => String(id)), ...gateways];
}

export function liveTables({ world }, address, timeMs) {
  const host = world.gateways.get(address) ?? world.satellites.get(Number(address));
  const members = [...(host?.node.members.values() ?? [])];

  return members.map(({ ring, self, tables, store, isJoining }) => {
    const held = [...store.entries.values()]
      .filter(({ value }) => value !== null)
      .sort((a, b) => (a.key.name < b.key.name ? -1 : 1));
    return {
      subChord: ring.name || null,
      stores: self.stores,
      joining: isJoining || !store.ready,
      predecessor: tables.predecessor?.address ?? null,
      successors: tables.successors.map((peer) => peer.address),
      fingers: tables.fingers.distinct.map(({ peer, level, profile }) => ({
        address: peer.address,
        level,
        subChords: profile.memberships
          .filter((each) => each.ring !== '' && each.untilMs > timeMs)
          .map((each) => each.ring)
          .sort(),
      })),
      keyCount: held.length,
      keys: held.slice(0, 100).map(({ key, value }) => {
        return { key: key.name, value, isOwner: store.isAmongFirst(1, key.id) };
      }),
    };
  });
}

export function liveKeys({ world }) {
  const hosts = [...world.gateways.values(), ...world.satellites.values()];
  const keys = world.subChords.flatMap(({ name: home }) => {
    const copies = hosts
      .flatMap(({ node }) => [...(node.members.get(home)?.store.entries.values() ?? [])])
      .sort((a, b) => a.version - b.version);
    const newest = new Map(copies.map(({ key, value }) => [key.name, value]));
    return [...newest].map(([key, value]) => ({ key, home, value }));
  });
  return keys
    .filter(({ value }) => value !== null)
    .sort((a, b) => (`${a.key}\0${a.home}` < `${b.key}\0${b.home}` ? -1 : 1));
}

/** A lookup made in a twin of its own, since it alters what follows. */
export async function realLookup(input, timeMs, gateway, key) {
  const twin = await startTwin(input);
  const { recorder, simulator, subChords } = twin.world;
  runThrough(twin, timeMs);

  const id = recorder.lookups().length + recorder.lookupsUnderWay + 1;
  const subChord = subChords.find(({ gateways }) => gateways.includes(gateway));
  twin.operations.lookUp({ subChord, gateway }, key);
  const finished = () => recorder.lookups().find((lookup) => lookup.id === id);
  while (!finished()) simulator.runUntil(simulator.nowMs + 1000);
  return finished();
}

/** From any gateway, for sensors, scripted keys and one that is nowhere. */
export function drawProbes(run, count) {
  const { scenario } = run.input;
  const random = new Random(scenario.seed, 'probes');
  const keys = [...run.lookups, ...scenario.traffic.operations].map(({ key }) => key);
  return awkwardTimes(run, count).map((timeMs) => ({
    timeMs,
    origin: random.pick(run.gateways).address,
    key: random.pick([...keys, 'nowhere']),
  }));
}

export function routeOf({ hops }) {
  return hops.map(({ from, to, subChord, reason, via }) => ({ from, to, subChord, reason, via }));
}

export function liveLasers({ world }, timeMs) {
  const { mesh } = world.underlay;
  const ids = world.elementSets.map(({ id }) => id);
  const failed = [...mesh.failures.links.values()].map((ends) => ends.map((index) => ids[index]));
  const works = (pair) =>
    pair.every((id) => world.satellites.has(id)) &&
    !failed.some((ends) => ends.every((id) => pair.includes(id)));

  const pairs = ids.flatMap((id) =>
    mesh
      .neighboursOf(id, timeMs)
      .filter((other) => other > id)
      .map((other) => [id, other]),
  );
  return { working: pairs.filter(works), down: pairs.filter((pair) => !works(pair)) };
}
