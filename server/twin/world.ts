import { converge } from '../chord/converged.ts';
import { SHA1_SPACE } from '../chord/identifiers.ts';
import { inIdOrder, type Ring, type RingName } from '../chord/ring.ts';
import { SECOND_MS, type TimeSpan } from '../common/time.ts';
import { GroundStation } from '../network/ground-station.ts';
import { LaserMesh } from '../network/laser-mesh.ts';
import { Simulator } from '../network/simulator.ts';
import { Transport } from '../network/transport.ts';
import { Underlay } from '../network/underlay.ts';
import { Orbit } from '../orbit/orbit.ts';
import type { MainChordView } from './handoff/policies.ts';
import { Slots } from './handoff/slots.ts';
import { MAIN_CHORD, type OverlayMessage } from './overlay/calls.ts';
import { homeRecordOf } from './overlay/directory.ts';
import type { Fabric } from './overlay/fabric.ts';
import { GatewayHost } from './overlay/gateway-host.ts';
import type { Host } from './overlay/host.ts';
import { SatelliteHost } from './overlay/satellite-host.ts';
import { Recorder } from './recorder.ts';
import type { RunInput } from './run-result.ts';
import { type Scenario, type SubChordSettings, spanOf } from './scenario.ts';
import type { SubChord } from './sub-chord.ts';

const LINK_TIMEOUT_MS = 500;

/** Everything that a run simulates, as it stands at the start: every ring at rest. */
export class World implements Fabric {
  readonly scenario: Scenario;
  readonly span: TimeSpan;
  readonly simulator: Simulator;
  readonly underlay: Underlay;
  readonly transport: Transport<OverlayMessage>;
  readonly recorder: Recorder;
  readonly slots: Slots;
  readonly subChords: SubChord[] = [];
  readonly satellites = new Map<number, SatelliteHost>();
  /** When those that do not last the run re-enter; its start for those that are gone by then. */
  readonly decaysMs = new Map<number, number>();
  readonly #orbits: ReadonlyMap<number, Orbit>;
  #stamps = 0;

  constructor({ scenario, elementSets }: RunInput) {
    this.scenario = scenario;
    this.span = spanOf(scenario);
    this.simulator = new Simulator(this.span.fromMs);
    const mesh = new LaserMesh(elementSets, scenario.network);
    this.underlay = new Underlay(this.simulator, mesh, scenario.network);
    this.transport = new Transport(this.simulator, this.underlay, LINK_TIMEOUT_MS);
    this.recorder = new Recorder(this.simulator);
    this.slots = new Slots(this.simulator, scenario.handoff.slotsPerSatellite);
    this.#orbits = new Map(elementSets.map((set) => [set.id, new Orbit(set)]));

    for (const settings of scenario.subChords) this.subChords.push(this.#buildSubChord(settings));
    this.#buildMainChord();
  }

  stamp(): number {
    return ++this.#stamps;
  }

  satellite(satelliteId: number): SatelliteHost {
    return this.satellites.get(satelliteId) ?? unknownSatellite(satelliteId);
  }

  orbitOf(satelliteId: number): Orbit {
    return this.#orbits.get(satelliteId) ?? unknownSatellite(satelliteId);
  }

  mainChordViewOf(satelliteId: number): MainChordView | null {
    const tables = this.satellites.get(satelliteId)?.node.members.get(MAIN_CHORD)?.tables;
    if (!tables) return null;
    return {
      fingers: tables.fingers.distinct.map(({ peer }) => Number(peer.address)),
      successor: tables.successor && Number(tables.successor.address),
    };
  }

  #buildSubChord(settings: SubChordSettings): SubChord {
    const { name } = settings;
    const station = new GroundStation(settings);
    const gateways = Array.from({ length: settings.gateways }, (_, index) => {
      const gateway = new GatewayHost(`${name}#${index + 1}`, { name, station }, this);
      this.underlay.place(gateway.address, station);
      return gateway;
    });
    const ring = this.#ringOf(name, gateways);
    converge(gateways.map(({ node }) => node.seatOn(ring, true)));

    const earlier = this.subChords.reduce((sum, { sensors }) => sum + sensors.length, 0);
    const sensors = Array.from({ length: settings.sensors }, (_, n) => `sensor-${earlier + n + 1}`);
    return { name, settings, ring, station, gateways, sensors };
  }

  #buildMainChord(): void {
    for (const [satelliteId, orbit] of this.#orbits) {
      const { fromMs, toMs } = this.span;
      const flight = orbit.flightIn(this.span);
      const endMs = flight?.fromMs === fromMs ? flight.toMs : fromMs;
      if (endMs < toMs) this.decaysMs.set(satelliteId, endMs);
      if (endMs === fromMs) continue;

      const satellite = new SatelliteHost(satelliteId, this);
      this.satellites.set(satelliteId, satellite);
      this.underlay.place(satellite.address, satelliteId);
    }

    const satellites = [...this.satellites.values()];
    const ring = this.#ringOf(MAIN_CHORD, satellites);
    // The sensors were there before the run, so the directory already knows their homes.
    const homeRecords = this.subChords.flatMap(({ name, sensors }) =>
      sensors.map((sensor) => ({ key: homeRecordOf(sensor), value: name, version: 0 })),
    );
    const members = satellites.map(({ node }) => node.seatOn(ring, true));
    converge(members, homeRecords);
  }

  #ringOf(name: RingName, hosts: readonly Host[]): Ring {
    const { successors, replicas, proximityFingers, stabilizeEveryS } = this.scenario.chord;
    return {
      name,
      space: SHA1_SPACE,
      successors,
      replicas,
      proximity: proximityFingers && name === MAIN_CHORD,
      stabilizeEveryMs: stabilizeEveryS === undefined ? null : stabilizeEveryS * SECOND_MS,
      roster: inIdOrder(hosts.map(({ address, node }) => ({ address, id: node.id, stores: true }))),
    };
  }
}

function unknownSatellite(satelliteId: number): never {
  throw new Error(`satellite ${satelliteId} is not in this run`);
}
