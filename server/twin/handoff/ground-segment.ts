import type { Address } from '../../chord/ring.ts';
import { SECOND_MS } from '../../common/time.ts';
import type { PassTable } from '../../coverage/pass-table.ts';
import type { Account } from '../../network/transport.ts';
import { wiredTo } from '../layout.ts';
import { type Schedule, servingIn } from '../overlay/directory.ts';
import type { SatelliteHost } from '../overlay/satellite-host.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';
import { type Coordination, HandoffController } from './controller.ts';
import type { Deafness } from './reasons.ts';
import { Slots } from './slots.ts';
import { mergedWay, ownWay, relayedWay, sameWay, type Way } from './ways.ts';

/** A sub-chord's way to the sky, as its gateways and the directory have been told. */
interface Announced {
  readonly way: Way;
  readonly satellite: SatelliteHost | undefined;
  readonly schedule: Schedule;
}

/** All the sites' controllers, and what each sub-chord's way to the sky therefore is. */
export class GroundSegment implements Coordination {
  readonly slots: Slots;
  /** Gateways whose silence has been noticed. */
  readonly silentGateways = new Set<Address>();
  /** By first address, those that a fault holds down, and those that are meant to be off. */
  readonly brokenGateways = new Set<Address>();
  readonly dormantGateways = new Set<Address>();
  readonly #world: World;
  readonly #controllers: ReadonlyMap<SubChord, HandoffController>;
  readonly #wired: ReadonlyMap<SubChord, SubChord[]>;
  readonly #announced = new Map<SubChord, Announced>();

  constructor(world: World, passes: readonly PassTable[]) {
    const { simulator, scenario, subChords } = world;
    this.slots = new Slots(simulator, scenario.handoff.slotsPerSatellite);
    this.#world = world;
    this.#wired = new Map(subChords.map((each) => [each, wiredTo(each, subChords)]));
    this.#controllers = new Map(
      subChords.map((each, index) => [
        each,
        new HandoffController(world, this, each, passes[index]),
      ]),
    );
  }

  start(): void {
    this.reviewAll();
    const { republishS } = this.#world.scenario.directory;
    if (republishS !== undefined) this.#republishEvery(republishS * SECOND_MS);
  }

  /** @param noticed Satellites whose silence has just been noticed. */
  reviewAll(noticed?: ReadonlySet<number>): void {
    for (const controller of this.#controllers.values()) controller.review(noticed);
  }

  setHearsNothing(subChord: SubChord, cause: Deafness, hearsNothing: boolean): void {
    const controller = this.#controllerOf(subChord);
    if (hearsNothing) controller.deafness.add(cause);
    else controller.deafness.delete(cause);
    controller.review();
  }

  servingOf(subChord: SubChord): number | null {
    return this.#controllerOf(subChord).serving?.satelliteId ?? null;
  }

  /** The satellite that is its way to the sky, whether or not as its own. */
  satelliteOf(subChord: SubChord): number | null {
    return this.#announced.get(subChord)?.way.satelliteId ?? null;
  }

  /** What the directory has been told, for the sub-chords that have a way to the sky. */
  schedules(): Schedule[] {
    return Array.from(this.#announced.values(), ({ schedule }) => schedule);
  }

  reviewGuestsOf(host: SubChord): void {
    for (const guest of [...host.guests]) this.#controllerOf(guest).review();
  }

  /** Once all that happens at this instant has, so that no way is announced for no time at all. */
  announce(subChord: SubChord, account: Account | null, broken: boolean): void {
    const { simulator, transport, satellites } = this.#world;
    simulator.after(0, () => {
      for (const each of [subChord, ...(this.#wired.get(subChord) ?? [])]) {
        const last = this.#announced.get(each);
        const way = this.#wayOf(each);
        // A full or failed satellite can keep a handoff that was forecast from happening.
        const foretold = last ? servingIn(last.schedule, simulator.nowMs) : null;
        const stands = foretold === (way?.satelliteId ?? null) && sameWay(way, last?.way ?? null);
        const restarted = way && last?.satellite !== satellites.get(way.satelliteId);
        if (!stands || restarted)
          transport.charge(account, () => this.#change(each, way, last, broken));
      }
    });
  }

  #change(subChord: SubChord, way: Way | null, last: Announced | undefined, broken: boolean): void {
    const { satellites, recorder, journal } = this.#world;
    const { name } = subChord;
    const satellite = way ? satellites.get(way.satelliteId) : undefined;
    const turns = way ? this.#controllerOf(way.heardAt).turns() : [];
    const schedule = { subChord: name, version: this.#world.stamp(), turns };
    journal.scheduleIssued(schedule);

    const keeper = last?.satellite?.isUp ? last.satellite.keeperOf(name) : undefined;
    if (last?.satellite !== satellite) {
      last?.satellite?.releaseCharge(name, satellite?.address ?? null);
    }
    if (way) {
      this.#announced.set(subChord, { way, satellite, schedule });
      satellite?.takeCharge({ schedule, wayDown: way.down }, keeper);
    } else {
      this.#announced.delete(subChord);
      last?.satellite?.publish(schedule);
    }

    const relayOf = (each: Way | null | undefined): string | null =>
      each && each.heardAt !== subChord ? each.heardAt.name : null;
    const host = relayOf(way);
    if (host !== relayOf(last?.way)) recorder.event({ kind: 'relay', subChord: name, host });

    subChord.wayUp = way?.up ?? null;
    journal.wayChanged(subChord, way?.satelliteId ?? null);
    if (!broken && sameWay(way, last?.way ?? null)) return;

    // Only a plain handoff forwards the answers that are still on their way.
    const isPlain = (each: Way | null | undefined): boolean => each?.down.length === 0;
    const forwards = !broken && isPlain(way) && isPlain(last?.way);
    if (!forwards) journal.callsAbandoned(subChord);
    this.#world.transport.charge(null, () => {
      for (const gateway of this.#world.gatewaysOf(subChord)) gateway.wayChanged(!forwards);
    });
  }

  #wayOf(subChord: SubChord): Way | null {
    return relayedWay(subChord, {
      subChords: this.#wired.get(subChord) ?? [],
      directWayOf: (each) => this.#directWayOf(each),
      isBelievedUp: (gateway) => !this.silentGateways.has(gateway),
    });
  }

  #directWayOf(subChord: SubChord): Way | null {
    const { serving, merger } = this.#controllerOf(subChord);
    if (serving) return ownWay(subChord, serving.satelliteId);
    if (!merger.merge) return null;

    const { gateways } = subChord;
    const door = gateways.find((address) => !this.silentGateways.has(address)) ?? gateways[0];
    return mergedWay(subChord, merger.merge.host, merger.merge.pass.satelliteId, door);
  }

  #republishEvery(periodMs: number): void {
    const { simulator, span, scenario } = this.#world;
    if (simulator.nowMs + periodMs >= span.toMs) return;

    simulator.after(periodMs, () => {
      for (const [subChord, { satellite, schedule }] of this.#announced) {
        satellite?.publish(schedule);
        if (scenario.traffic.method === 'search') continue;
        for (const host of this.#world.hostsOn(subChord)) host.republish(subChord.name);
      }
      this.#republishEvery(periodMs);
    });
  }

  #controllerOf(subChord: SubChord): HandoffController {
    const controller = this.#controllers.get(subChord);
    if (!controller) throw new Error(`${subChord.name} is not in this run`);
    return controller;
  }
}
