import { failed, type OnOutcome } from './calls.ts';
import type { Host } from './host.ts';

/** How often to try again while the way up is there but the far end is not. */
const RETRY_EVERY_MS = 30_000;

interface OutboundWrite {
  readonly key: string;
  send(done: OnOutcome): void;
  readonly done: OnOutcome;
  /** It has taken effect in part already, so it is too late to refuse it. */
  readonly isCommitted?: boolean;
}

/**
 * Store-and-forward: a gateway's outbound writes wait here until they get through. Those of one key
 * go one at a time, since an update or delete that overtook its insert would find nothing.
 */
export class Outbox {
  /** By key, in order. The first of each line is on its way, or stalled. */
  readonly #lines = new Map<string, OutboundWrite[]>();
  readonly #held = new Set<OutboundWrite>();
  #stalled: OutboundWrite[] = [];
  #retryIsDue = false;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Whether a new write would probably have to wait, and could not. */
  get isJammed(): boolean {
    return this.#isFull() && (this.#host.wayUp === null || this.#held.size > 0);
  }

  post(write: OutboundWrite): void {
    const line = this.#lines.get(write.key);
    if (!line) {
      this.#lines.set(write.key, [write]);
      this.#send(write);
    } else if (this.#hold(write)) line.push(write);
    else write.done(failed('queue-full'));
  }

  flush(): void {
    const writes = this.#stalled;
    this.#stalled = [];
    for (const write of writes) this.#send(write);
  }

  #send(write: OutboundWrite): void {
    write.send((outcome) => {
      if (outcome.kind === 'failed' && this.#hold(write)) {
        this.#stall(write);
        return;
      }
      this.#held.delete(write);
      const [, next, ...rest] = this.#lines.get(write.key) ?? [];
      if (next) this.#lines.set(write.key, [next, ...rest]);
      else this.#lines.delete(write.key);

      write.done(outcome.kind === 'failed' ? failed('queue-full') : outcome);
      if (next) this.#send(next);
    });
  }

  #isFull(): boolean {
    return this.#held.size >= this.#host.fabric.scenario.traffic.queuePerGateway;
  }

  /** @returns Whether the write has a place in the queue. */
  #hold(write: OutboundWrite): boolean {
    if (this.#held.has(write)) return true;
    if (this.#isFull() && !write.isCommitted) return false;
    this.#held.add(write);
    this.#host.fabric.recorder.writesQueued++;
    return true;
  }

  #stall(write: OutboundWrite): void {
    this.#stalled.push(write);
    if (this.#retryIsDue || this.#host.wayUp === null) return;

    this.#retryIsDue = true;
    this.#host.after(RETRY_EVERY_MS, () => {
      this.#retryIsDue = false;
      this.flush();
    });
  }
}
