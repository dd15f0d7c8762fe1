import type { GroundSegment } from '../handoff/ground-segment.ts';
import { gatewayAddress, parseGateway } from '../names.ts';
import type { Address } from '../run-result.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';
import { Holds } from './holds.ts';

/** Gateways failing and sites being blocked, and their recovery. */
export class GroundFaults {
  readonly #gateways = new Holds<Address>();
  readonly #sites = new Holds<SubChord>();
  /** The present one of each site, so that one which ends unnoticed is not noticed later. */
  readonly #blockages = new Map<SubChord, object>();
  readonly #world: World;
  readonly #ground: GroundSegment;

  constructor(world: World, ground: GroundSegment) {
    this.#world = world;
    this.#ground = ground;
  }

  /** @param named Any life of the gateway. */
  failGateway(named: Address, owner: SubChord): void {
    const { first, address } = livesOf(named, owner);
    if (!this.#gateways.take(first)) return;
    this.#ground.brokenGateways.add(first);
    const world = this.#world;
    const rings = world.gateways.get(address)?.node.rings() ?? [];
    world.crashGateway(address);

    this.#world.onceNoticed(() => {
      for (const subChord of world.subChords.filter(({ name }) => rings.includes(name))) {
        // One that is back already has told its rings itself.
        const isBack = world.gateways.get(address)?.node.members.has(subChord.name);
        if (!isBack) world.linkLost(subChord, address);
      }
      if (!world.gateways.has(address)) this.#ground.silentGateways.add(address);
      this.#ground.reviewAll();
    });
  }

  recoverGateway(named: Address, owner: SubChord): void {
    const { first, address } = livesOf(named, owner);
    const world = this.#world;
    if (!this.#gateways.release(first)) return;
    this.#ground.brokenGateways.delete(first);
    if (world.gateways.has(address) || this.#ground.dormantGateways.has(first)) return;
    const { stores } = world.identities.peerOf(address);
    const { node } = world.bootGateway(address, owner);

    // A LoRa node joins by itself as it starts.
    for (const subChord of owner.settings.lora ? [] : world.subChords) {
      const isShared = subChord.ring.roster.some((peer) => peer.address === address);
      if (subChord !== owner && !isShared) continue;
      node.join(subChord.ring, world.contactOn(subChord, address), { stores, restarted: true });
    }
    this.#ground.silentGateways.delete(address);
    this.#ground.reviewAll();
  }

  block(subChord: SubChord): void {
    if (!this.#sites.take(subChord)) return;
    subChord.station.blocked = true;
    const blockage = {};
    this.#blockages.set(subChord, blockage);
    this.#world.onceNoticed(() => {
      if (this.#blockages.get(subChord) === blockage)
        this.#ground.setHearsNothing(subChord, 'blocked', true);
    });
  }

  unblock(subChord: SubChord): void {
    if (!this.#sites.release(subChord)) return;
    subChord.station.blocked = false;
    this.#blockages.delete(subChord);
    this.#ground.setHearsNothing(subChord, 'blocked', false);
  }
}

/** A gateway's first address, and its present one. */
function livesOf(named: Address, owner: SubChord): { first: Address; address: Address } {
  const number = parseGateway(named)?.number ?? 1;
  return { first: gatewayAddress(owner.name, number), address: owner.gateways[number - 1] };
}
