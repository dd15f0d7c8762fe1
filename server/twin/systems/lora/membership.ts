import type { Address } from '../../../chord/ring.ts';
import { toThousandths } from '../../../common/rounding.ts';
import { SECOND_MS } from '../../../common/time.ts';
import { Stopwatch } from '../../faults/stopwatch.ts';
import type { GatewayHost } from '../../overlay/gateway-host.ts';
import type { Figures } from '../../run-result.ts';
import { retireGateway } from '../lives.ts';
import type { Signal } from '../signal.ts';
import type { Activity, GatewayChange, Stage } from '../system.ts';
import type { Channel } from './channel.ts';
import type { LoraNode } from './nodes.ts';

/** Both in the times that a hello takes on the air. */
const HELLO_SPACING = 4;
const HELLO_AGAIN = 40;

/**
 * WiCHORD's build, join and leave. The ring stores no keys but one record for each node, which that
 * node alone holds, so a lookup ends at the node itself or at the one that follows its empty place.
 */
export class Membership implements Activity {
  readonly #stage: Stage;
  readonly #channel: Channel;
  readonly #nodes: ReadonlyMap<Address, LoraNode>;
  /** Those that the building of the ring still waits for. */
  readonly #awaited = new Set<Address>();
  readonly #hasBeenOnRing = new Set<Address>();
  readonly #counts = { joins: 0, leaves: 0 };
  #buildS: number | null = null;

  constructor(stage: Stage, nodes: readonly LoraNode[], channel: Channel) {
    const { gateways } = stage.subChord;
    this.#stage = stage;
    this.#channel = channel;
    this.#nodes = new Map(nodes.map((node, slot) => [gateways[slot], node]));
  }

  start(): void {
    const { world, subChord } = this.#stage;
    for (const [address, { joinS, leaveS }] of this.#nodes) {
      const gateway = world.gateways.get(address);
      if (gateway?.node.members.has(subChord.name)) this.#holdRecord(gateway);
      else this.#keepOffUntilItsTurn(address, joinS, leaveS);
      if (leaveS !== undefined) this.#at(leaveS * SECOND_MS, () => this.#leave(address));
    }
    if (this.#awaited.size === 0) this.#buildS = 0;
  }

  gatewayChanged(address: Address, change: GatewayChange): void {
    const { world, operations } = this.#stage;
    const gateway = world.gateways.get(address);
    if (change === 'booted' && gateway) {
      this.#sayHello(gateway);
      return;
    }

    // Its record is meant to go with it, and so is no lost key.
    const node = this.#nodes.get(address);
    if (node) operations.ledger.acknowledged.delete(node.key);
    this.#stopAwaiting(address);
  }

  takeSignal(receiver: GatewayHost, from: Address, { kind }: Signal): void {
    if (kind === 'hello' && this.#isOnRing(receiver)) receiver.signal(from, { kind: 'welcome' });
    if (kind === 'welcome' && this.#isOutside(receiver)) this.#join(receiver, from);
  }

  figures(): Figures {
    return { buildS: this.#buildS, ...this.#counts, ...this.#channel.figures() };
  }

  #keepOffUntilItsTurn(address: Address, joinS: number | undefined, leaveS = Infinity): void {
    const { world, ground } = this.#stage;
    world.crashGateway(address);
    ground.dormantGateways.add(address);
    if (joinS === undefined) this.#awaited.add(address);

    const turnMs = this.#awaited.size * HELLO_SPACING * this.#channel.helloMs;
    const afterMs = joinS === undefined ? turnMs : joinS * SECOND_MS;
    if (afterMs < leaveS * SECOND_MS) this.#at(afterMs, () => this.#wake(address));
  }

  #wake(address: Address): void {
    const { world, ground, subChord } = this.#stage;
    ground.dormantGateways.delete(address);
    if (ground.brokenGateways.has(address)) this.#stopAwaiting(address);
    else world.bootGateway(address, subChord);
  }

  /** All are in range of it. The gateway answers, or failing that another node of the ring. */
  #sayHello(newcomer: GatewayHost): void {
    if (!this.#isOutside(newcomer)) return;
    const { world, subChord } = this.#stage;
    const members = world.gatewaysOf(subChord).filter((gateway) => this.#isOnRing(gateway));
    const listener =
      members.find(({ address }) => address === subChord.station.uplink) ?? members.at(0);
    // One that restarts has been welcomed before.
    if (!listener || this.#hasBeenOnRing.has(newcomer.address)) {
      this.#join(newcomer, listener?.address ?? null);
      return;
    }

    newcomer.signal(listener.address, { kind: 'hello' });
    newcomer.after(HELLO_AGAIN * this.#channel.helloMs, () => this.#sayHello(newcomer));
  }

  #join(gateway: GatewayHost, contact: Address | null): void {
    const { address, node } = gateway;
    node.join(this.#stage.subChord.ring, contact, { restarted: this.#hasBeenOnRing.has(address) });
    this.#holdRecord(gateway);
    this.#counts.joins++;
    this.#stopAwaiting(address);
  }

  #holdRecord({ address, node }: GatewayHost): void {
    const { world, operations, subChord } = this.#stage;
    const name = this.#nodes.get(address)?.key;
    if (name === undefined) return;

    const record = { key: { name, id: node.id }, value: address, version: world.stamp() };
    node.members.get(subChord.name)?.store.place(record);
    const write = { kind: 'write', onlyIfPresent: false, ...record } as const;
    operations.ledger.acknowledged.set(name, { ...write, home: subChord.name });
    this.#hasBeenOnRing.add(address);
  }

  #leave(address: Address): void {
    const { world, ground, subChord } = this.#stage;
    const member = world.gateways.get(address)?.node.members.get(subChord.name);
    // Or its successor would inherit the record, and answer for a node that is gone.
    member?.store.clear();
    if (member) this.#counts.leaves++;

    ground.dormantGateways.add(address);
    retireGateway(this.#stage, address);
    this.#stopAwaiting(address);
  }

  #stopAwaiting(address: Address): void {
    if (!this.#awaited.delete(address) || this.#awaited.size > 0) return;
    const { world, subChord } = this.#stage;
    new Stopwatch(world).start(subChord, () => {
      this.#buildS = toThousandths((world.simulator.nowMs - world.span.fromMs) / SECOND_MS);
    });
  }

  /** One that is still joining could not lead another in. */
  #isOnRing({ node }: GatewayHost): boolean {
    return node.members.get(this.#stage.subChord.name)?.isJoining === false;
  }

  /** Switched on, and yet to join. */
  #isOutside(gateway: GatewayHost): boolean {
    const { world, subChord } = this.#stage;
    const isOn = world.gateways.get(gateway.address) === gateway;
    return isOn && !gateway.node.members.has(subChord.name);
  }

  /** At a whole millisecond, and only within the run. */
  #at(afterMs: number, action: () => void): void {
    const { simulator, span } = this.#stage.world;
    const timeMs = span.fromMs + Math.round(afterMs);
    if (timeMs < span.toMs) simulator.at(timeMs, action);
  }
}
