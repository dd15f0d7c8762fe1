import type { Operation } from '../../chord/messages.ts';
import { ChordNode } from '../../chord/node.ts';
import { Pending } from '../../chord/pending.ts';
import { type Port, type TraceStep, traceStep } from '../../chord/port.ts';
import type { Address, RingName } from '../../chord/ring.ts';
import type { Endpoint } from '../../network/transport.ts';
import { HostLog } from '../journal/host-log.ts';
import { homeNamedBy } from '../names.ts';
import { patienceOf } from '../systems/lora/patience.ts';
import {
  type Call,
  type CallMessage,
  failed,
  type Leg,
  MAIN_CHORD,
  type Note,
  type OnOutcome,
  type OverlayMessage,
  outcomeOf,
  type Reply,
} from './calls.ts';
import { listingOf } from './directory.ts';
import type { Fabric } from './fabric.ts';

/** A caller outwaits all that its call can set off. */
const TIMEOUTS_MS = { perform: 18_000, visit: 20_000, uplink: 60_000 };
const HOP_REASONS = { perform: 'cross', visit: 'cross', uplink: 'uplink' };
const REPLY_REASONS = { perform: 'reply', visit: 'reply', uplink: 'downlink' };

/** Called with null if a call could not be delivered, or was not answered in time. */
export type OnReply = (reply: Reply | null) => void;

/** A computer in the simulation, from its start to its crash: a Chord node and its way out. */
export class Host implements Endpoint<OverlayMessage>, Port {
  readonly address: Address;
  readonly node: ChordNode;
  readonly fabric: Fabric;
  protected readonly calls: Pending<Reply>;
  /** Null once it has crashed, and where nodes are not journalled. */
  protected log: HostLog | null;
  readonly #ownRing: RingName;
  #isUp = true;

  constructor(address: Address, ownRing: RingName, fabric: Fabric) {
    this.address = address;
    this.fabric = fabric;
    this.#ownRing = ownRing;
    this.node = new ChordNode(address, fabric.identities.idOf(address), this);
    this.calls = new Pending(this);
    this.log = fabric.nodeJournal && new HostLog(fabric.nodeJournal, this.node, ownRing);
    fabric.transport.attach(this);
  }

  get isUp(): boolean {
    return this.#isUp;
  }

  /** To a node of the main chord; null if there is no way. */
  get wayUp(): readonly Leg[] | null {
    return [];
  }

  /** Lists again, in the directory, the keys of a sub-chord that this node owns. */
  republish(home: string): void {
    const store = this.node.members.get(home)?.store;
    const { wayUp } = this;
    if (!store || !wayUp) return;

    for (const { key, value } of store.entries.values()) {
      const needsListing = value !== null && homeNamedBy(key.name) === null;
      if (!needsListing || !store.isAmongFirst(1, key.id)) continue;
      this.call(wayUp, listingOf(key.name, home), null, () => {});
    }
  }

  /** From now on it says and hears nothing. What restarts in its place is a new host. */
  crash(): void {
    for (const ring of this.node.rings()) this.successorChanged(ring, null);
    this.log?.close();
    this.log = null;
    this.#isUp = false;
    // One that has lingered may have been started again already.
    const { transport } = this.fabric;
    if (transport.isAttached(this)) transport.detach(this.address);
  }

  /** Sends a call along these legs. With none left, it is this host's own to answer. */
  call(way: readonly Leg[], call: Call, traceId: number | null, done: OnReply): void {
    const here = way.findLastIndex(({ to }) => to === this.address);
    const [leg, ...furtherLegs] = way.slice(here + 1);
    if (!leg) {
      this.answer(call, traceId, done);
      return;
    }

    const callId = this.calls.open(this.#timeoutMsOf(call, leg), done);
    const message = { ring: leg.ring, from: this.address, callId, traceId, call, furtherLegs };
    this.send(leg.to, message, traceStep(traceId, HOP_REASONS[call.kind]));
  }

  perform(ring: RingName, operation: Operation, traceId: number | null, done: OnOutcome): void {
    // It has yet to join, or has left.
    if (ring === this.#ownRing && !this.node.members.has(ring)) {
      done(failed('origin-failed'));
      return;
    }
    this.node.request(ring, operation, traceId, (answer) => done(outcomeOf(ring, answer)));
  }

  receive(message: OverlayMessage): void {
    if ('body' in message) this.node.receive(message);
    else if ('call' in message) this.#takeCall(message);
    else if ('reply' in message) this.calls.settle(message.callId, message.reply);
    else this.takeNote?.(message.note);
  }

  undelivered(to: Address, message: OverlayMessage): void {
    if ('body' in message) this.node.undelivered(to, message);
    else if ('call' in message) this.calls.settle(message.callId, null);
    else if ('note' in message) this.noteLost?.(to, message.note);
  }

  nowMs(): number {
    return this.fabric.simulator.nowMs;
  }

  stamp(): number {
    return this.fabric.stamp();
  }

  send(to: Address, message: OverlayMessage, step: TraceStep | null): void {
    if (!this.#isUp) return;
    const { transport, recorder } = this.fabric;
    const onHop = step && recorder.hopListener(step, message.ring, this.address, to);
    transport.send(this, to, message, onHop);
  }

  after(delayMs: number, action: () => void): void {
    this.fabric.simulator.after(delayMs, () => {
      if (this.#isUp) action();
    });
  }

  distanceTo(other: Address): number {
    return this.fabric.underlay.separationKm(this.address, other);
  }

  successorChanged(ring: RingName, successor: Address | null): void {
    if (this.#isUp) this.fabric.recorder.ringLink(ring, this.address, successor);
  }

  keysReceived(ring: RingName, count: number): void {
    if (ring === MAIN_CHORD) return;
    const { transport, recorder } = this.fabric;
    recorder.keysMoved.set(ring, (recorder.keysMoved.get(ring) ?? 0) + count);
    const { account } = transport;
    if (account?.keysMoved !== undefined) account.keysMoved += count;
  }

  protected takeNote?(note: Note): void;

  protected noteLost?(to: Address, note: Note): void;

  protected answer(call: Call, traceId: number | null, done: OnReply): void {
    if (call.kind !== 'perform') throw new Error(`${this.address} takes no ${call.kind} call`);
    this.perform(call.ring, call.operation, traceId, (outcome) => done({ outcome }));
  }

  /** It allows for the slower of the ring that the call leaves by and the one that it ends on. */
  #timeoutMsOf(call: Call, leg: Leg): number {
    const { scenario } = this.fabric;
    const end = call.kind === 'perform' ? call.ring : call.home;
    const patience = Math.max(patienceOf(scenario, leg.ring), patienceOf(scenario, end));
    return TIMEOUTS_MS[call.kind] * patience;
  }

  #takeCall({ ring, from, callId, traceId, call, furtherLegs }: CallMessage): void {
    this.call(furtherLegs, call, traceId, (answer) => {
      const reply = answer ?? { outcome: failed('unreachable') };
      this.send(from, { ring, callId, reply }, traceStep(traceId, REPLY_REASONS[call.kind]));
    });
  }
}
