import type { Simulator } from './simulator.ts';

/** A message is sent this many times before its sender is told that it did not arrive. */
const ATTEMPTS = 4;
/** The same, while other messages show that the receiver lives. */
const ATTEMPTS_WHILE_HEARD = 64;
/** Both limits are multiplied by the most attempts that a node has seen needed within this time. */
const REMEMBER_MS = 60_000;
const LARGEST_MULTIPLE = 64;

export interface Path {
  readonly delayMs: number;
  /** The satellites that relay it, without its two ends. */
  via(): number[];
  /** For the record: adds one message to the load of each of those. */
  countRelays?(): void;
}

export interface Endpoint<Message> {
  readonly address: string;
  receive(message: Message): void;
  undelivered(to: string, message: Message): void;
}

/** Whatever carries the messages. */
export interface Medium<Message> {
  /** Null if there is no way through now. */
  path(from: string, to: string, message: Message): Path | null;
  /** Drawn once for every transmission. */
  loses(): boolean;
  /** Told of every message that arrives, for the record. */
  carried?(from: string, to: string, path: Path): void;
}

/** Counts what an event costs: its own messages, and all that those set off. */
export interface Account {
  messages: number;
  keysMoved?: number;
}

/** Told of each transmission of a message that arrives, or, with no path, of the time-out. */
export type OnHop = (sentMs: number, delayMs: number, path: Path | null) => void;

interface Parcel<Message> {
  readonly sender: Endpoint<Message>;
  readonly to: string;
  readonly message: Message;
  readonly account: Account | null;
  readonly onHop: OnHop | null;
  attempts: number;
  /** The attempts made when the receiver was last heard from. */
  heardAtAttempt: number;
  delivered: boolean;
}

/**
 * The link layer: every message is acknowledged, and sent again when it is not. The receiver drops
 * repeats. Nothing but a sender's time-out reveals that a node is gone.
 */
export class Transport<Message> {
  /** Transmissions so far, acknowledgements and repeats included. */
  messages = 0;
  /** The account that whatever is happening now is charged to. */
  account: Account | null = null;

  readonly #endpoints = new Map<string, Endpoint<Message>>();
  /** By sender, the messages that are waiting for a time-out. */
  readonly #overdue = new Map<Endpoint<Message>, Set<Parcel<Message>>>();
  readonly #repeats = new WeakMap<Endpoint<Message>, { attempts: number; untilMs: number }>();
  readonly #simulator: Simulator;
  readonly #medium: Medium<Message>;
  readonly #timeoutMs: number;

  constructor(simulator: Simulator, medium: Medium<Message>, timeoutMs: number) {
    this.#simulator = simulator;
    this.#medium = medium;
    this.#timeoutMs = timeoutMs;
  }

  attach(endpoint: Endpoint<Message>): void {
    this.#endpoints.set(endpoint.address, endpoint);
  }

  /** A crash: the node's timers and unacknowledged messages die with it. */
  detach(address: string): void {
    this.#endpoints.delete(address);
  }

  isAttached(endpoint: Endpoint<Message>): boolean {
    return this.#endpoints.get(endpoint.address) === endpoint;
  }

  charge(account: Account | null, action: () => void): void {
    const outer = this.account;
    this.account = account;
    action();
    this.account = outer;
  }

  /** For transmissions below this layer. */
  count(transmissions: number): void {
    this.messages += transmissions;
    if (this.account) this.account.messages += transmissions;
  }

  send(sender: Endpoint<Message>, to: string, message: Message, onHop: OnHop | null): void {
    const { account } = this;
    this.#transmit({
      sender,
      to,
      message,
      account,
      onHop,
      attempts: 0,
      heardAtAttempt: 0,
      delivered: false,
    });
  }

  #transmit(parcel: Parcel<Message>): void {
    const sentMs = this.#simulator.nowMs;
    // The medium may `count` what it takes to find the way.
    const outer = this.account;
    this.account = parcel.account;
    const path = this.#medium.path(parcel.sender.address, parcel.to, parcel.message);
    this.account = outer;
    parcel.attempts++;
    this.#count(parcel);

    if (!path || this.#medium.loses()) this.#timeOut(parcel, sentMs, path);
    else this.#simulator.after(path.delayMs, () => this.#arrive(parcel, sentMs, path));
  }

  #arrive(parcel: Parcel<Message>, sentMs: number, path: Path): void {
    const receiver = this.#endpoints.get(parcel.to);
    if (!receiver) {
      this.#timeOut(parcel, sentMs, path);
      return;
    }

    // An acknowledgement that arrives only cancels a timer, so neither needs an event of its own.
    this.#count(parcel);
    this.#hear(receiver, parcel.sender.address, parcel.attempts);
    if (this.#medium.loses()) this.#timeOut(parcel, sentMs, path);
    else this.#hear(parcel.sender, parcel.to, parcel.attempts);
    if (parcel.delivered) return;

    parcel.delivered = true;
    this.#medium.carried?.(parcel.sender.address, parcel.to, path);
    parcel.onHop?.(sentMs, path.delayMs, path);
    this.account = parcel.account;
    receiver.receive(parcel.message);
    this.account = null;
  }

  #timeOut(parcel: Parcel<Message>, sentMs: number, path: Path | null): void {
    // Over a long path, such as one through a geostationary satellite, wait two round trips.
    const waitMs = Math.max(this.#timeoutMs, 4 * (path?.delayMs ?? 0));
    const overdue = this.#overdue.get(parcel.sender) ?? new Set();
    this.#overdue.set(parcel.sender, overdue.add(parcel));

    this.#simulator.at(sentMs + waitMs, () => {
      overdue.delete(parcel);
      if (overdue.size === 0) this.#overdue.delete(parcel.sender);
      if (!this.isAttached(parcel.sender)) return;
      if (!parcel.delivered) parcel.onHop?.(sentMs, waitMs, null);

      const needed = this.#mostNeededBy(parcel.sender);
      const allowed = Math.min(
        parcel.heardAtAttempt + ATTEMPTS * needed,
        ATTEMPTS_WHILE_HEARD * needed,
      );
      if (parcel.attempts < allowed) this.#transmit(parcel);
      else this.charge(parcel.account, () => parcel.sender.undelivered(parcel.to, parcel.message));
    });
  }

  /** Both ends learn how lossy the network is from the attempts that a message took. */
  #noteRepeats(endpoint: Endpoint<Message>, attempts: number): void {
    const needed = Math.min(attempts, LARGEST_MULTIPLE);
    if (needed < this.#mostNeededBy(endpoint)) return;
    this.#repeats.set(endpoint, { attempts: needed, untilMs: this.#simulator.nowMs + REMEMBER_MS });
  }

  #mostNeededBy(endpoint: Endpoint<Message>): number {
    const repeats = this.#repeats.get(endpoint);
    return repeats && this.#simulator.nowMs < repeats.untilMs ? repeats.attempts : 1;
  }

  /** Giving up on a live node sets off repairs, whose messages would be given up on in turn. */
  #hear(listener: Endpoint<Message>, speaker: string, attempts: number): void {
    if (attempts > 1) this.#noteRepeats(listener, attempts);
    if (this.#overdue.size === 0) return;
    for (const parcel of this.#overdue.get(listener) ?? []) {
      if (parcel.to === speaker) parcel.heardAtAttempt = parcel.attempts;
    }
  }

  #count({ account }: Parcel<Message>): void {
    this.messages++;
    if (account) account.messages++;
  }
}
