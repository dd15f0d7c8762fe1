import { isOnRoster } from '../../chord/ring.ts';
import type { GatewayHost } from '../overlay/gateway-host.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';
import type { MergeReason, SplitReason } from './reasons.ts';
import type { OpenPass } from './sky.ts';

export interface Merge {
  readonly host: SubChord;
  /** That of the host's satellite over this site. */
  readonly pass: OpenPass;
}

/**
 * Merges one sub-chord with another that a full satellite serves, and splits it off again. Its
 * gateways join the host's ring as temporary nodes and keep their own, so that no key can be
 * stranded on the far side when the common satellite goes.
 */
export class Merger {
  merge: Merge | null = null;
  readonly #world: World;
  readonly #guest: SubChord;
  readonly #servingOf: (subChord: SubChord) => number | null;

  constructor(world: World, guest: SubChord, servingOf: (subChord: SubChord) => number | null) {
    this.#world = world;
    this.#guest = guest;
    this.#servingOf = servingOf;
  }

  /** For a sub-chord with no satellite of its own. @param inView The passes that it can hear. */
  review(inView: readonly OpenPass[], mayMerge: boolean): void {
    if (this.merge) {
      const { host } = this.merge;
      const pass = this.#commonPass(host, inView);
      if (!pass) this.split('no-common-satellite');
      else if (!this.#fits(host)) this.split('too-large');
      else this.#attach({ host, pass });
    }
    if (this.merge || !mayMerge || inView.length === 0 || !this.#world.scenario.handoff.merge)
      return;

    const offers = this.#world.subChords.flatMap((host): Merge[] => {
      const pass = this.#commonPass(host, inView);
      return pass && this.#fits(host) ? [{ host, pass }] : [];
    });
    const [best] = offers.sort((a, b) => b.pass.setMs - a.pass.setMs);
    if (best) this.#record('merge', best, 'no-slot', () => this.#attach(best));
  }

  split(reason: SplitReason): void {
    const { merge } = this;
    if (!merge) return;
    const { simulator } = this.#world;
    const { host, pass } = merge;
    const { station } = this.#guest;
    const visitors = this.#visitorsOn(host);

    this.merge = null;
    this.#record('split', merge, reason, () => {
      for (const { node } of visitors) node.leave(host.name);
    });
    host.guests.delete(this.#guest);
    station.serving = null;
    station.unlink(pass.satelliteId, simulator.nowMs);

    // Their farewells may not get through, but in time the ring notices that the link has gone.
    this.#world.onceNoticed(() => {
      if (host.guests.has(this.#guest)) return;
      for (const { address } of visitors) this.#world.linkLost(host, address);
    });
  }

  /** Follows the host to its present satellite, and has every gateway that is up on its ring. */
  #attach(merge: Merge): void {
    const { host, pass } = merge;
    const { station } = this.#guest;
    const last = this.merge?.pass.satelliteId;
    this.merge = merge;
    host.guests.add(this.#guest);

    station.serving = pass.satelliteId;
    station.link(pass.satelliteId);
    if (last !== undefined && last !== pass.satelliteId) {
      station.unlink(last, this.#world.simulator.nowMs);
    }
    for (const { node, address } of this.#visitorsOn(host)) {
      if (node.members.has(host.name)) continue;
      const contact = this.#world.contactOn(host, address);
      node.join(host.ring, contact, { stores: false, restarted: true });
    }
  }

  /** Shared gateways are on the host's ring for good, and neither join nor leave it. */
  #visitorsOn({ ring }: SubChord): GatewayHost[] {
    return this.#world
      .gatewaysOf(this.#guest)
      .filter(({ address, node }) => !isOnRoster(ring, { address, id: node.id, stores: true }));
  }

  #commonPass(host: SubChord, inView: readonly OpenPass[]): OpenPass | undefined {
    const serving = this.#servingOf(host);
    return inView.find(({ satelliteId }) => satelliteId === serving);
  }

  #fits(host: SubChord): boolean {
    if (host.system || this.#guest.system) return false;
    const { gateways, scenario } = this.#world;
    const merged = new Set([
      ...host.ring.roster.map(({ address }) => address),
      ...[...host.guests, this.#guest].flatMap((guest) => guest.gateways),
    ]);
    const up = [...merged].filter((address) => gateways.has(address));
    return up.length <= scenario.handoff.largestRing;
  }

  #record(kind: 'merge' | 'split', merge: Merge, reason: MergeReason, action: () => void): void {
    const { recorder, transport } = this.#world;
    const event = recorder.event({
      kind,
      subChord: this.#guest.name,
      host: merge.host.name,
      satelliteId: merge.pass.satelliteId,
      reason,
      messages: 0,
    });
    transport.charge(event, action);
  }
}
