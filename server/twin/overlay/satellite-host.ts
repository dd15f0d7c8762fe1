import type { Operation } from '../../chord/messages.ts';
import { traceStep } from '../../chord/port.ts';
import type { Address } from '../../chord/ring.ts';
import { type CallMessage, MAIN_CHORD, type Outcome } from './calls.ts';
import {
  decodeSchedule,
  encodeSchedule,
  homeRecordOf,
  scheduleRecordOf,
  servingIn,
  type Turn,
} from './directory.ts';
import type { Fabric } from './fabric.ts';
import { Host } from './host.ts';

const VISIT_TIMEOUT_MS = 20_000;
/** A schedule that is out of date is usually being rewritten at that very moment. */
const RETRY_WAITS_MS = [250, 500, 1000, 2000];

interface Errand {
  readonly operation: Operation;
  readonly traceId: number | null;
  done(outcome: Outcome): void;
}

/** A satellite's part in lookups: it reads the directory, and is the way into what it serves. */
export class SatelliteHost extends Host {
  readonly satelliteId: number;

  constructor(satelliteId: number, fabric: Fabric) {
    super(String(satelliteId), fabric);
    this.satelliteId = satelliteId;
  }

  publishSchedule(subChord: string, turns: readonly Turn[]): void {
    this.node.write(MAIN_CHORD, scheduleRecordOf(subChord), encodeSchedule(turns), () => {});
  }

  scout(route: readonly Address[]): void {
    const [next, ...rest] = route;
    if (next === undefined) return;
    const call = { kind: 'scout', route: rest } as const;
    this.send(next, { ring: MAIN_CHORD, from: this.address, callId: 0, traceId: null, call }, null);
  }

  protected takeCall(message: CallMessage): void {
    const { call, traceId } = message;
    switch (call.kind) {
      case 'uplink':
        this.#findHome({
          operation: call.operation,
          traceId,
          done: (outcome) => this.reply(message, { kind: 'uplink', outcome }, 'downlink'),
        });
        return;
      case 'visit':
        this.node.request(call.home, call.operation, traceId, (answer) => {
          this.reply(message, { kind: 'visit', answer }, answer ? 'reply' : 'retry');
        });
        return;
      case 'scout':
        this.scout(call.route);
        return;
    }
  }

  #findHome(errand: Errand): void {
    const record = homeRecordOf(errand.operation.key.name);
    this.node.read(MAIN_CHORD, record, errand.traceId, (answer) => {
      if (!answer) errand.done({ kind: 'failed', reason: 'timeout' });
      else if (answer.value === null) errand.done({ kind: 'done', value: null });
      else this.#findServing(errand, answer.value, 0);
    });
  }

  #findServing(errand: Errand, home: string, tries: number): void {
    if (this.node.members.has(home)) return void this.#visit(errand, home, this.satelliteId, tries);

    this.node.read(MAIN_CHORD, scheduleRecordOf(home), errand.traceId, (answer) => {
      if (!answer) return void errand.done({ kind: 'failed', reason: 'timeout' });
      const turns = decodeSchedule(answer.value);
      if (turns.length === 0) return void errand.done({ kind: 'failed', reason: 'remote-outage' });

      const serving = servingIn(turns, this.fabric.simulator.nowMs);
      if (serving === null) this.#retry(errand, home, tries);
      else this.#visit(errand, home, serving, tries);
    });
  }

  #visit(errand: Errand, home: string, satelliteId: number, tries: number): void {
    const { operation, traceId } = errand;
    const conclude = (answer: { value: string | null } | null): void => {
      if (answer) errand.done({ kind: 'done', value: answer.value });
      else this.#retry(errand, home, tries);
    };
    if (satelliteId === this.satelliteId) {
      this.node.request(home, operation, traceId, conclude);
      return;
    }

    const options = {
      ring: MAIN_CHORD,
      to: String(satelliteId),
      step: traceStep(traceId, 'cross'),
      timeoutMs: VISIT_TIMEOUT_MS,
    };
    this.call({ kind: 'visit', home, operation }, options, (reply) => {
      conclude(reply?.kind === 'visit' ? reply.answer : null);
    });
  }

  #retry(errand: Errand, home: string, tries: number): void {
    const waitMs = RETRY_WAITS_MS.at(tries);
    if (waitMs === undefined) errand.done({ kind: 'failed', reason: 'unreachable' });
    else this.after(waitMs, () => this.#findServing(errand, home, tries + 1));
  }
}
