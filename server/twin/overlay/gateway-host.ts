import type { Operation } from '../../chord/messages.ts';
import { traceStep } from '../../chord/port.ts';
import type { Address } from '../../chord/ring.ts';
import type { GroundStation } from '../../network/ground-station.ts';
import type { Outcome } from './calls.ts';
import { keyNamed } from './directory.ts';
import type { Fabric } from './fabric.ts';
import { Host } from './host.ts';

const UPLINK_TIMEOUT_MS = 60_000;

export interface GatewaySite {
  readonly name: string;
  readonly station: GroundStation;
}

/** A gateway, where lookups start. */
export class GatewayHost extends Host {
  readonly site: GatewaySite;

  constructor(address: Address, site: GatewaySite, fabric: Fabric) {
    super(address, fabric);
    this.site = site;
  }

  /** Tries this sub-chord first, then the sky. */
  lookUp(keyName: string, traceId: number, done: (outcome: Outcome) => void): void {
    const operation: Operation = { kind: 'read', key: keyNamed(keyName) };
    this.node.request(this.site.name, operation, traceId, (answer) => {
      if (!answer) done({ kind: 'failed', reason: 'timeout' });
      else if (answer.value !== null) done({ kind: 'done', value: answer.value });
      else this.#sendUp(operation, traceId, done);
    });
  }

  /** The link to the sky has gone with no handoff, and with it every answer that was to come. */
  skyLost(): void {
    this.calls.abandon();
  }

  protected takeCall(): void {
    throw new Error(`${this.address} is a gateway, and takes no calls`);
  }

  #sendUp(operation: Operation, traceId: number, done: (outcome: Outcome) => void): void {
    const { name, station } = this.site;
    if (station.serving === null) return void done({ kind: 'failed', reason: 'outage' });

    const options = {
      ring: name,
      to: String(station.serving),
      step: traceStep(traceId, 'uplink'),
      timeoutMs: UPLINK_TIMEOUT_MS,
    };
    this.call({ kind: 'uplink', operation }, options, (reply) => {
      if (reply?.kind === 'uplink') done(reply.outcome);
      else done({ kind: 'failed', reason: station.serving === null ? 'outage' : 'timeout' });
    });
  }
}
