import { failed, type OnOutcome } from './calls.ts';
import type { Host } from './host.ts';

/** How often to try again while the way up is there but the far end is not. */
const RETRY_EVERY_MS = 30_000;

interface OutboundWrite {
  send(done: OnOutcome): void;
  readonly done: OnOutcome;
}

/** Store-and-forward: a gateway's outbound writes wait here until they get through. */
export class Outbox {
  #waiting: OutboundWrite[] = [];
  /** Those waiting, and those from among them that are being tried. */
  #held = 0;
  #retryIsDue = false;
  readonly #host: Host;
  readonly #hasSky: () => boolean;

  constructor(host: Host, hasSky: () => boolean) {
    this.#host = host;
    this.#hasSky = hasSky;
  }

  post(write: OutboundWrite): void {
    const { scenario, recorder } = this.#host.fabric;
    write.send((outcome) => {
      if (outcome.kind !== 'failed') {
        write.done(outcome);
        return;
      }
      if (this.#held >= scenario.traffic.queuePerGateway) {
        write.done(failed('queue-full'));
        return;
      }
      this.#held++;
      recorder.writesQueued++;
      this.#keep(write);
    });
  }

  flush(): void {
    const writes = this.#waiting;
    this.#waiting = [];
    for (const write of writes) {
      write.send((outcome) => {
        if (outcome.kind === 'failed') {
          this.#keep(write);
          return;
        }
        this.#held--;
        write.done(outcome);
      });
    }
  }

  #keep(write: OutboundWrite): void {
    this.#waiting.push(write);
    if (this.#retryIsDue || !this.#hasSky()) return;

    this.#retryIsDue = true;
    this.#host.after(RETRY_EVERY_MS, () => {
      this.#retryIsDue = false;
      this.flush();
    });
  }
}
