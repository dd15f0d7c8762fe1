import { converge } from '../chord/converged.ts';
import type { Member } from '../chord/member.ts';
import type { Address, Ring } from '../chord/ring.ts';
import { Random } from '../common/random.ts';
import { SECOND_MS, type TimeSpan } from '../common/time.ts';
import { LaserMesh } from '../network/laser-mesh.ts';
import { Simulator } from '../network/simulator.ts';
import { Transport } from '../network/transport.ts';
import { Underlay } from '../network/underlay.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { Orbit } from '../orbit/orbit.ts';
import { Identities } from './identities.ts';
import { Journal } from './journal/journal.ts';
import { layOutSubChords, ringOf } from './layout.ts';
import { orbitalIdsOf } from './orbital-ids.ts';
import { MAIN_CHORD, type OverlayMessage } from './overlay/calls.ts';
import { type Fabric, LINK_TIMEOUT_MS } from './overlay/fabric.ts';
import { GatewayHost } from './overlay/gateway-host.ts';
import type { Host } from './overlay/host.ts';
import { SatelliteHost } from './overlay/satellite-host.ts';
import { Recorder } from './recorder.ts';
import type { Gateway, RunInput } from './run-result.ts';
import { type Scenario, spanOf } from './scenario.ts';
import type { SharedGeometry } from './shared-geometry.ts';
import type { SubChord } from './sub-chord.ts';
import { equipSite } from './systems/equip.ts';

export interface StartOptions {
  /** False saves time in a run of which only the figures are wanted. It cannot be recorded then. */
  readonly journalsNodes?: boolean;
  /** That of the run's own satellites. */
  readonly geometry?: SharedGeometry;
}

/** Everything that a run simulates. It starts with every ring at rest. */
export class World implements Fabric {
  readonly scenario: Scenario;
  readonly elementSets: readonly ElementSet[];
  readonly span: TimeSpan;
  readonly identities = new Identities();
  readonly simulator: Simulator;
  readonly underlay: Underlay<OverlayMessage>;
  readonly transport: Transport<OverlayMessage>;
  readonly recorder: Recorder;
  readonly journal: Journal;
  readonly nodeJournal: Journal | null;
  readonly mainChord: Ring;
  readonly subChords: readonly SubChord[];
  /** The hosts that are up. */
  readonly satellites = new Map<number, SatelliteHost>();
  readonly gateways = new Map<Address, GatewayHost>();
  /** Every life of every gateway, in order of birth. */
  readonly lives: Gateway[] = [];
  readonly orbits: ReadonlyMap<number, Orbit>;
  /** When those that do not last the run re-enter; its start for those that are gone by then. */
  readonly decaysMs = new Map<number, number>();
  #stamps = 0;

  constructor(
    { scenario, elementSets }: RunInput,
    { journalsNodes = true, geometry }: StartOptions,
  ) {
    this.scenario = scenario;
    this.elementSets = elementSets;
    this.span = spanOf(scenario);
    this.simulator = new Simulator(this.span.fromMs);
    const mesh = new LaserMesh(elementSets, scenario.network, geometry?.plansFor(scenario));
    const losses = new Random(scenario.seed, 'message loss');
    this.underlay = new Underlay(this.simulator, mesh, scenario.network, losses);
    this.transport = new Transport<OverlayMessage>(this.simulator, this.underlay, LINK_TIMEOUT_MS);
    this.recorder = new Recorder(this.simulator);
    this.orbits = new Map(elementSets.map((set) => [set.id, new Orbit(set)]));

    this.underlay.isOn = (address): boolean => this.gateways.has(address);

    const byLocation = scenario.chord.identifiers === 'location';
    for (const [satelliteId, id] of byLocation ? orbitalIdsOf(elementSets, this.span.fromMs) : []) {
      this.identities.set(String(satelliteId), { id });
    }
    this.subChords = layOutSubChords(scenario, this.identities);
    this.journal = new Journal(
      { scenario, elementSets },
      this.subChords,
      this.identities,
      this.simulator,
    );
    this.nodeJournal = journalsNodes ? this.journal : null;
    this.#startSubChords();
    this.mainChord = this.#startMainChord();
  }

  get rosterSize(): number {
    return this.mainChord.roster.length;
  }

  stamp(): number {
    return ++this.#stamps;
  }

  /** After the time that it takes to notice a link lost now. */
  onceNoticed(action: () => void): void {
    this.simulator.after(Math.ceil(this.scenario.network.detectS * SECOND_MS), action);
  }

  /** Only if that is within the run. */
  afterInRun(delayMs: number, action: () => void): void {
    if (this.simulator.nowMs + delayMs < this.span.toMs) this.simulator.after(delayMs, action);
  }

  /** Switches a satellite on, with empty tables. */
  bootSatellite(satelliteId: number): SatelliteHost {
    const satellite = new SatelliteHost(satelliteId, this);
    this.satellites.set(satelliteId, satellite);
    this.underlay.place(satellite.address, satelliteId);
    this.underlay.mesh.setSatelliteUp(satelliteId, true);
    this.journal.satelliteIsUp(satelliteId, true);
    return satellite;
  }

  crashSatellite(satelliteId: number): void {
    this.satellites.get(satelliteId)?.crash();
    this.satellites.delete(satelliteId);
    this.underlay.mesh.setSatelliteUp(satelliteId, false);
    this.journal.satelliteIsUp(satelliteId, false);
  }

  bootGateway(address: Address, subChord: SubChord): GatewayHost {
    const gateway = new GatewayHost(address, subChord, this);
    this.gateways.set(address, gateway);
    this.underlay.place(address, subChord.station);
    for (const activity of subChord.activities) activity.gatewayChanged?.(address, 'booted');
    return gateway;
  }

  crashGateway(address: Address): void {
    const gateway = this.gateways.get(address);
    gateway?.crash();
    this.gateways.delete(address);
    for (const each of gateway?.site.activities ?? []) each.gatewayChanged?.(address, 'crashed');
  }

  /** Those of a sub-chord's own gateways that are up. */
  gatewaysOf({ gateways }: SubChord): GatewayHost[] {
    return gateways.flatMap((address) => this.gateways.get(address) ?? []);
  }

  /** All that are on a sub-chord's ring: own, shared and merged gateways, and satellites. */
  hostsOn({ name, ring, gateways, guests, station }: SubChord): Host[] {
    const addresses = new Set([...ring.roster.map(({ address }) => address), ...gateways]);
    for (const address of [...guests].flatMap(({ gateways }) => gateways)) addresses.add(address);
    const hosts: Host[] = [
      ...[...addresses].flatMap((address) => this.gateways.get(address) ?? []),
      ...station.linkedSatellites().flatMap((id) => this.satellites.get(id) ?? []),
    ];
    return hosts.filter(({ node }) => node.members.has(name));
  }

  membersOf(subChord: SubChord): Member[] {
    return this.hostsOn(subChord).flatMap(({ node }) => node.members.get(subChord.name) ?? []);
  }

  /** The members of a sub-chord's ring notice that their link to a node has gone. */
  linkLost(subChord: SubChord, address: Address): void {
    for (const member of this.membersOf(subChord)) member.linkLost(address);
  }

  /** A newcomer calls out, and a member answers. If none is up, it has only the roster to try. */
  contactOn(subChord: SubChord, newcomer: Address): Address | null {
    const peers = [...this.membersOf(subChord).map(({ self }) => self), ...subChord.ring.roster];
    return peers.find(({ address }) => address !== newcomer)?.address ?? null;
  }

  #startSubChords(): void {
    for (const subChord of this.subChords) {
      const { name, gateways } = subChord;
      equipSite(this, subChord, (slot) => this.gateways.has(gateways[slot]));
      for (const address of gateways) {
        this.lives.push({ address, subChord: name });
        this.bootGateway(address, subChord);
      }
    }

    const rings = this.subChords.map(({ ring, system, gateways }) => {
      const seated = system && gateways.filter((_, slot) => system.firstNodes[slot].isSeated);
      const peers = seated?.map((address) => this.identities.peerOf(address)) ?? ring.roster;
      return peers.flatMap(({ address, stores }) => {
        return this.gateways.get(address)?.node.seatOn(ring, stores) ?? [];
      });
    });
    for (const members of rings) converge(members);
  }

  #startMainChord(): Ring {
    const { fromMs, toMs } = this.span;
    for (const [satelliteId, orbit] of this.orbits) {
      const flight = orbit.flightIn(this.span);
      const endMs = flight?.fromMs === fromMs ? flight.toMs : fromMs;
      if (endMs < toMs) this.decaysMs.set(satelliteId, endMs);
      if (endMs > fromMs) this.bootSatellite(satelliteId);
      else this.crashSatellite(satelliteId);
    }

    const satellites = [...this.satellites.values()];
    const roster = satellites.map(({ address }) => address);
    const ring = ringOf(this.scenario.chord, this.identities, MAIN_CHORD, roster);
    const members = satellites.map(({ node }) => node.seatOn(ring, true));
    converge(members);
    return ring;
  }
}
