import type { Request, RequestBody } from '../../../chord/messages.ts';
import type { Address } from '../../../chord/ring.ts';
import { toThousandths } from '../../../common/rounding.ts';
import type { LocalNetwork } from '../../../network/local-network.ts';
import type { Path } from '../../../network/transport.ts';
import { slotOf } from '../../names.ts';
import type { OverlayMessage } from '../../overlay/calls.ts';
import type { Figures } from '../../run-result.ts';
import type { Surroundings } from '../system.ts';
import { Aodv } from './aodv.ts';
import type { MobileSettings } from './schema.ts';
import { Topology } from './topology.ts';
import type { Walk } from './waypoints.ts';

/** The hops of reads, or of writes, on their way to a key's owner. */
class HopTally {
  readonly #seen = new WeakSet<Request | RequestBody>();
  #requests = 0;
  #overlayHops = 0;
  #radioHops = 0;

  /** A hop that the link layer repeats counts once. */
  add(hop: RequestBody, radioHops: number): void {
    const { request } = hop;
    if (this.#seen.has(hop)) return;
    if (!this.#seen.has(request)) this.#requests++;
    this.#seen.add(request).add(hop);
    this.#overlayHops++;
    this.#radioHops += radioHops;
  }

  means(): (number | null)[] {
    const requests = this.#requests;
    return [this.#overlayHops, this.#radioHops].map((hops) =>
      requests > 0 ? toThousandths(hops / requests) : null,
    );
  }
}

/** A mobile sub-chord's multi-hop radio network. No transmission disturbs another. */
export class Radio implements LocalNetwork<OverlayMessage> {
  readonly topology: Topology;
  readonly #aodv: Aodv;
  readonly #hopMs: number;
  readonly #surroundings: Surroundings;
  readonly #counts = { routeDiscoveries: 0, aodvMessages: 0 };
  readonly #tallies = { read: new HopTally(), write: new HopTally() };

  constructor(settings: MobileSettings, walks: readonly Walk[], surroundings: Surroundings) {
    this.topology = new Topology(walks, settings.rangeM, (slot) => surroundings.isOn(slot));
    this.#aodv = new Aodv(this.topology);
    this.#hopMs = settings.hopMs;
    this.#surroundings = surroundings;
  }

  path(from: Address, to: Address, message: OverlayMessage | null): Path | null {
    const nowMs = this.#surroundings.nowMs();
    const [source, target] = [slotOf(from), slotOf(to)];
    if (!message) {
      const fewest = this.topology.flood(source, nowMs).hops[target];
      return fewest < 0 ? null : this.#lasting(fewest);
    }

    const { hops, waitedHops, overhead, discoveries } = this.#aodv.deliver(source, target, nowMs);
    this.#counts.routeDiscoveries += discoveries;
    this.#counts.aodvMessages += overhead;
    // The link layer counts the first hop of the message and of its acknowledgement.
    this.#surroundings.count(overhead + 2 * Math.max(0, (hops ?? 0) - 1));
    if (hops === null) return null;

    if ('body' in message && message.body.kind === 'request') {
      this.#tallies[message.body.request.operation.kind].add(message.body, hops);
    }
    return this.#lasting(waitedHops + hops);
  }

  /** Tells every node that can be reached. */
  broadcast(from: Address): void {
    const flood = this.topology.flood(slotOf(from), this.#surroundings.nowMs());
    this.#surroundings.count(flood.transmissions);
  }

  figures(): Figures {
    const [overlayHopsPerWrite, radioHopsPerWrite] = this.#tallies.write.means();
    const [overlayHopsPerRead, radioHopsPerRead] = this.#tallies.read.means();
    const means = { overlayHopsPerWrite, radioHopsPerWrite, overlayHopsPerRead, radioHopsPerRead };
    return { ...means, ...this.#counts };
  }

  #lasting(hops: number): Path {
    return { delayMs: hops * this.#hopMs, via: () => [] };
  }
}
