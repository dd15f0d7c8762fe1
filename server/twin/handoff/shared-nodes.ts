import type { Account } from '../../network/transport.ts';
import type { SatelliteHost } from '../overlay/satellite-host.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';
import type { OpenPass } from './sky.ts';
import type { Slots } from './slots.ts';

/** The satellites on one sub-chord's ring: real joins and leaves, with their links and slots. */
export class SharedNodes {
  readonly #onRing = new Map<number, SatelliteHost>();
  /** Satellites that have handed over and are yet to leave, with the handoff that they are part of. */
  readonly #leaving = new Map<number, Account>();
  /** Satellites that have gone so lately that a gateway may not have noticed. */
  readonly #justGone = new Map<number, object>();
  readonly #world: World;
  readonly #slots: Slots;
  readonly #subChord: SubChord;

  constructor(world: World, slots: Slots, subChord: SubChord) {
    this.#world = world;
    this.#slots = slots;
    this.#subChord = subChord;
  }

  /** The host that joined under this id, which may since have crashed. */
  hostOf(satelliteId: number): SatelliteHost | undefined {
    return this.#onRing.get(satelliteId);
  }

  canTakeOn(satelliteId: number): boolean {
    return this.#onRing.get(satelliteId)?.isUp ?? this.#slots.hasFree(satelliteId);
  }

  /** @param untilMs When it sets, by which time it will have left. */
  join(satellite: SatelliteHost, untilMs: number): void {
    const { satelliteId, address, node } = satellite;
    const stillOnRing = this.#leaving.delete(satelliteId);
    if (stillOnRing) return;

    const subChord = this.#subChord;
    this.#onRing.set(satelliteId, satellite);
    this.#slots.take(satelliteId);
    subChord.station.link(satelliteId);
    node.join(subChord.ring, this.#world.contactOn(subChord, address), {
      stores: !this.#world.scenario.chord.hybrid,
      restarted: this.#justGone.delete(satelliteId),
      untilMs,
    });
  }

  /** After the overlap, or when it sets if that is sooner. */
  leaveLater({ satelliteId, setMs }: OpenPass, overlapMs: number, account: Account): void {
    const { simulator, transport } = this.#world;
    this.#leaving.set(satelliteId, account);
    simulator.at(Math.min(simulator.nowMs + overlapMs, setMs), () => {
      if (this.#leaving.get(satelliteId) !== account) return;
      transport.charge(account, () => this.leave(satelliteId));
    });
  }

  leave(satelliteId: number): void {
    const { simulator, transport } = this.#world;
    const { name, station } = this.#subChord;
    this.#onRing.get(satelliteId)?.node.leave(name);
    this.#onRing.delete(satelliteId);
    this.#leaving.delete(satelliteId);
    station.unlink(satelliteId, simulator.nowMs);
    this.#slots.release(satelliteId);

    // Its farewell may not get through, but in time the ring notices that the link has gone.
    const { account } = transport;
    const departure = {};
    this.#justGone.set(satelliteId, departure);
    this.#world.onceNoticed(() => {
      if (this.#justGone.get(satelliteId) !== departure) return;
      this.#justGone.delete(satelliteId);
      transport.charge(account, () => this.#world.linkLost(this.#subChord, String(satelliteId)));
    });
  }
}
