import type { Key } from '../../chord/messages.ts';
import type { Address, RingName } from '../../chord/ring.ts';
import { Random } from '../../common/random.ts';
import { Simulator } from '../../network/simulator.ts';
import { type Medium, type Path, Transport } from '../../network/transport.ts';
import { type DirectPath, Underlay } from '../../network/underlay.ts';
import type { Identities } from '../identities.ts';
import { MAIN_CHORD, type OverlayMessage } from '../overlay/calls.ts';
import { type Fabric, LINK_TIMEOUT_MS } from '../overlay/fabric.ts';
import { GatewayHost } from '../overlay/gateway-host.ts';
import type { Host } from '../overlay/host.ts';
import { SatelliteHost } from '../overlay/satellite-host.ts';
import { Recorder } from '../recorder.ts';
import type { Scenario } from '../scenario.ts';
import type { SubChord } from '../sub-chord.ts';
import { equipSite } from '../systems/equip.ts';
import type { Backdrop } from './backdrop.ts';
import { ownRingOf } from './past.ts';
import { restoreCopies, restoreTables } from './restore.ts';

/** A recorded change came at some time before its whole millisecond, or as that began. */
const EARLY_MS = 0.001;

/**
 * A finished run from some time on, with none of its own messages: its nodes, sites and failures
 * follow the journal instead. Each is brought in when a message is first sent to it, so a few
 * messages cost little however large the run.
 */
export class Replay implements Fabric, Medium<OverlayMessage> {
  readonly scenario: Scenario;
  readonly rosterSize: number;
  readonly identities: Identities;
  readonly simulator: Simulator;
  readonly underlay: Underlay<OverlayMessage>;
  readonly transport: Transport<OverlayMessage>;
  readonly recorder: Recorder;
  readonly nodeJournal = null;
  /** Whether anything has been sent while messages were being lost at random. */
  metLoss = false;
  /** The routes that such a radio network had found are not in the journal. */
  metMobileRadio = false;

  readonly #backdrop: Backdrop;
  readonly #keysOn: (ring: RingName) => readonly Key[];
  /** Null for one that is down. */
  readonly #hosts = new Map<Address, Host | null>();
  /** For the sites that have been brought in, how often their calls had been ended. */
  readonly #breaks = new Map<SubChord, number>();
  #stamps = 0;

  /** @param keysOn The keys that its messages may ask a ring for. */
  constructor(backdrop: Backdrop, startMs: number, keysOn: (ring: RingName) => readonly Key[]) {
    const { past, network } = backdrop;
    const { scenario } = past.input;
    this.#backdrop = backdrop;
    this.#keysOn = keysOn;
    this.scenario = scenario;
    this.identities = past.codebook.identities;
    this.rosterSize = backdrop.ringNamed(MAIN_CHORD).roster.length;
    this.simulator = new Simulator(startMs);
    this.recorder = new Recorder(this.simulator);

    const losses = new Random(scenario.seed, `message loss from ${startMs}`);
    this.underlay = new Underlay(this.simulator, network.mesh, scenario.network, losses);
    this.transport = new Transport(this.simulator, this, LINK_TIMEOUT_MS);
    for (const [address, place] of backdrop.places) this.underlay.place(address, place);
    this.underlay.isOn = (address): boolean => this.#wasOn(address);

    this.#follow((timeMs) => {
      network.moveTo(timeMs);
      this.underlay.lossShare = network.lossShareAt(timeMs);
      return network.nextChangeMs(timeMs);
    });
  }

  stamp(): number {
    return ++this.#stamps;
  }

  path(from: Address, to: Address, message: OverlayMessage): Path | null {
    this.hostAt(to);
    return this.underlay.path(from, to, message);
  }

  loses(): boolean {
    this.metLoss ||= this.underlay.lossShare > 0;
    return this.underlay.loses();
  }

  /** Null if it is down. */
  hostAt(address: Address): Host | null {
    if (!this.#hosts.has(address)) {
      const ownRing = ownRingOf(address);
      this.#hosts.set(address, null);
      if (ownRing !== MAIN_CHORD) this.#bringInSite(this.#backdrop.subChordNamed(ownRing));
      this.#follow((timeMs) => this.#moveHostTo(address, timeMs));
    }
    return this.#hosts.get(address) ?? null;
  }

  /** Between two sub-chords, through the satellites that are their ways to the sky now. */
  directPath(from: SubChord, to: SubChord): DirectPath | null {
    const [up, down] = [from, to].map((subChord) => {
      this.#bringInSite(subChord);
      return this.#backdrop.past.siteOf(subChord.name, this.simulator.nowMs).satelliteId;
    });
    if (from === to || up === null || down === null) return null;
    return this.underlay.directPath(from.station, up, down, to.station);
  }

  /** @param moveTo Sets something as it was at a time, and returns when it may next differ. */
  #follow(moveTo: (timeMs: number) => number): void {
    const { simulator } = this;
    const step = (timeMs: number): void => {
      const nextMs = moveTo(timeMs);
      if (nextMs === Infinity) return;
      simulator.at(Math.max(simulator.nowMs, nextMs - EARLY_MS), () => step(nextMs));
    };
    step(Math.floor(simulator.nowMs));
  }

  #wasOn(address: Address): boolean {
    return this.#backdrop.past.ringsOf(address, Math.floor(this.simulator.nowMs)).length > 0;
  }

  #bringInSite(subChord: SubChord): void {
    if (this.#breaks.has(subChord)) return;
    this.#breaks.set(subChord, Infinity);
    this.metMobileRadio ||= subChord.system?.kind === 'mobile';
    equipSite(this, subChord, (slot) =>
      this.#backdrop.livesOf(subChord.gateways[slot]).some((address) => this.#wasOn(address)),
    );
    this.#follow((timeMs) => this.#moveSiteTo(subChord, timeMs));
    for (const partner of this.#backdrop.partnersOf(subChord)) this.#bringInSite(partner);
  }

  #moveSiteTo(subChord: SubChord, timeMs: number): number {
    const { past } = this.#backdrop;
    const { station, wayUp, breaks } = past.siteOf(subChord.name, timeMs);
    const isBroken = breaks > (this.#breaks.get(subChord) ?? Infinity);
    this.#breaks.set(subChord, breaks);
    subChord.station.state = station;
    subChord.wayUp = wayUp;

    const gateways = isBroken ? subChord.gateways : [];
    for (const address of gateways.flatMap((first) => this.#backdrop.livesOf(first))) {
      // Once all else of this millisecond is in place.
      this.simulator.after(EARLY_MS, () => {
        const host = this.#hosts.get(address);
        if (host instanceof GatewayHost) host.wayChanged(true);
      });
    }
    return past.nextChangeOfSiteMs(subChord.name, timeMs);
  }

  #moveHostTo(address: Address, timeMs: number): number {
    const { past } = this.#backdrop;
    const rings = past.ringsOf(address, timeMs);
    const running = this.#hosts.get(address);

    if (rings.length === 0) {
      this.#hosts.set(address, null);
      running?.crash();
    } else {
      const host = running ?? this.#boot(address);
      this.#hosts.set(address, host);
      this.#restore(host, rings, timeMs);
    }
    return past.nextChangeOfNodeMs(address, timeMs);
  }

  #boot(address: Address): Host {
    const ownRing = ownRingOf(address);
    if (ownRing === MAIN_CHORD) return new SatelliteHost(Number(address), this);
    return new GatewayHost(address, this.#backdrop.subChordNamed(ownRing), this);
  }

  #restore(host: Host, rings: readonly RingName[], timeMs: number): void {
    const { past } = this.#backdrop;
    const { node, address } = host;
    for (const left of node.rings().filter((ring) => !rings.includes(ring))) node.vanishFrom(left);

    for (const ring of rings) {
      const seat = past.seatOf(address, ring, timeMs);
      const member =
        node.members.get(ring) ?? node.seatOn(this.#backdrop.ringNamed(ring), seat.stores);
      restoreTables(node, member, seat);
      restoreCopies(member, past.copiesOf(address, ring, timeMs), this.#keysOn(ring));
      if (member.router.isHolding) member.after(EARLY_MS, () => member.router.resume());
    }
    if (host instanceof SatelliteHost) host.assume(past.dutiesOf(address, timeMs));
  }
}
