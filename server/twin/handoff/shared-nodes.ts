import type { Pass } from '../../coverage/pass-table.ts';
import type { Account } from '../../network/transport.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';

/** Carries out one sub-chord's handoffs, as real joins and leaves of its ring. */
export class SharedNodes {
  serving: Pass | null = null;
  /** Satellites that have handed over and are yet to leave, with the handoff that they are part of. */
  readonly #leaving = new Map<number, Account>();
  readonly #world: World;
  readonly #subChord: SubChord;

  constructor(world: World, subChord: SubChord) {
    this.#world = world;
    this.#subChord = subChord;
  }

  canTakeOn(satelliteId: number): boolean {
    if (!this.#world.satellites.has(satelliteId)) return false;
    return this.#subChord.station.isLinkedTo(satelliteId) || this.#world.slots.hasFree(satelliteId);
  }

  /** @param asked The satellites whose tables the policy searched. */
  handOver(next: Pass, reason: string, overlapMs: number, asked: readonly number[]): void {
    const { simulator, transport, recorder } = this.#world;
    const { name, station } = this.#subChord;
    const last = this.serving;
    const account = recorder.handoff({
      subChord: name,
      kind: last ? 'handoff' : 'acquire',
      from: last?.satelliteId ?? null,
      to: next.satelliteId,
      reason,
    });
    this.serving = next;
    station.serving = next.satelliteId;

    transport.charge(account, () => {
      const searcher = this.#world.satellite((last ?? next).satelliteId);
      if (asked.length > 0) searcher.scout([...asked.map(String), searcher.address]);
      this.#join(next);
    });
    if (!last) return;

    this.#leaving.set(last.satelliteId, account);
    simulator.at(Math.min(simulator.nowMs + overlapMs, last.setMs), () => {
      if (this.#leaving.get(last.satelliteId) !== account) return;
      transport.charge(account, () => this.#leave(last.satelliteId));
    });
  }

  /** An outage begins. */
  lose(reason: string): void {
    const { transport, recorder } = this.#world;
    const { name, station, gateways } = this.#subChord;
    if (!this.serving) return;

    const from = this.serving.satelliteId;
    const account = recorder.handoff({ subChord: name, kind: 'loss', from, to: null, reason });
    this.serving = null;
    station.serving = null;
    transport.charge(account, () => {
      this.#world.satellite(from).publishSchedule(name, []);
      this.#leave(from);
    });
    for (const gateway of gateways) gateway.skyLost();
  }

  #join({ satelliteId, setMs }: Pass): void {
    const { simulator, slots, scenario, span } = this.#world;
    const { name, ring, station, gateways } = this.#subChord;
    const satellite = this.#world.satellite(satelliteId);

    const stillOnRing = this.#leaving.delete(satelliteId);
    if (!stillOnRing) {
      slots.take(satelliteId);
      station.link(satelliteId);
      satellite.node.join(ring, gateways[0].address, { stores: !scenario.chord.hybrid });
    }
    // A pass is cut at the run's end, but the lookups under way then still need its satellite.
    const toMs = setMs < span.toMs ? setMs : Number.MAX_SAFE_INTEGER;
    satellite.publishSchedule(name, [{ satelliteId, fromMs: simulator.nowMs, toMs }]);
  }

  #leave(satelliteId: number): void {
    const { simulator, slots } = this.#world;
    this.#leaving.delete(satelliteId);
    this.#world.satellite(satelliteId).node.leave(this.#subChord.name);
    this.#subChord.station.unlink(satelliteId, simulator.nowMs);
    slots.release(satelliteId);
  }
}
