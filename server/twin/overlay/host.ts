import { SHA1_SPACE } from '../../chord/identifiers.ts';
import { ChordNode } from '../../chord/node.ts';
import { Pending } from '../../chord/pending.ts';
import { type Port, type TraceStep, traceStep } from '../../chord/port.ts';
import type { Address, RingName } from '../../chord/ring.ts';
import type { Endpoint } from '../../network/transport.ts';
import type { Call, CallMessage, OverlayMessage, Reply } from './calls.ts';
import type { Fabric } from './fabric.ts';

export interface CallOptions {
  readonly ring: RingName;
  readonly to: Address;
  readonly step: TraceStep | null;
  readonly timeoutMs: number;
}

/** A computer in the simulation, from its start to its crash: a Chord node and its way out. */
export abstract class Host implements Endpoint<OverlayMessage>, Port {
  readonly address: Address;
  readonly node: ChordNode;
  protected readonly fabric: Fabric;
  protected readonly calls: Pending<Reply>;

  constructor(address: Address, fabric: Fabric) {
    this.address = address;
    this.fabric = fabric;
    this.node = new ChordNode(address, SHA1_SPACE.hash(address), this);
    this.calls = new Pending(this);
    fabric.transport.attach(this);
  }

  protected abstract takeCall(message: CallMessage): void;

  receive(message: OverlayMessage): void {
    if ('body' in message) this.node.receive(message);
    else if ('call' in message) this.takeCall(message);
    else this.calls.settle(message.callId, message.reply);
  }

  undelivered(to: Address, message: OverlayMessage): void {
    if ('body' in message) this.node.undelivered(to, message);
    else if ('call' in message) this.calls.settle(message.callId, null);
  }

  stamp(): number {
    return this.fabric.stamp();
  }

  send(to: Address, message: OverlayMessage, step: TraceStep | null): void {
    const { transport, recorder } = this.fabric;
    const onHop = step && recorder.hopListener(step, message.ring, this.address, to);
    transport.send(this, to, message, onHop);
  }

  after(delayMs: number, action: () => void): void {
    const { simulator, transport } = this.fabric;
    simulator.after(delayMs, () => {
      if (transport.isAttached(this)) action();
    });
  }

  distanceTo(other: Address): number {
    return this.fabric.underlay.separationKm(this.address, other);
  }

  successorChanged(ring: RingName, successor: Address | null): void {
    this.fabric.recorder.ringLink(ring, this.address, successor);
  }

  tablesChanged(): void {}

  keysReceived(ring: RingName, count: number): void {
    const { account } = this.fabric.transport;
    if (account && ring) account.keysMoved += count;
  }

  /** `done` gets null if the call cannot be delivered or is not answered in time. */
  protected call(call: Call, options: CallOptions, done: (reply: Reply | null) => void): void {
    const { ring, to, step, timeoutMs } = options;
    const callId = this.calls.open(timeoutMs, done);
    this.send(to, { ring, from: this.address, callId, traceId: step?.traceId ?? null, call }, step);
  }

  protected reply(to: CallMessage, reply: Reply, reason: string): void {
    const { ring, callId, traceId } = to;
    const message = { ring, from: this.address, callId, traceId, reply };
    this.send(to.from, message, traceStep(traceId, reason));
  }
}
