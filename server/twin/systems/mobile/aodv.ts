// On-demand routing after RFC 3561, with only the destination answering a route request. Requests
// and errors spread over the links of one instant, and every transmission is counted.
import type { Flood, Topology } from './topology.ts';

/** The RFC's expanding ring search, and then its limit on a network's diameter. */
const SEARCH_RADII = [1, 3, 5, 7, 35];
/** A route that is not used lapses. */
const ACTIVE_ROUTE_MS = 10_000;

/** What it took to get one packet to its destination, or to give up. */
export interface Delivery {
  /** Of the route that it took. Null if there is none. */
  hops: number | null;
  /** Before it set out on that route, in the times of one hop. */
  waitedHops: number;
  /** Route requests, replies and errors, and the packet's own hops up to a broken link. */
  overhead: number;
  discoveries: number;
}

/** Every node's route table, as the next hop towards each destination. */
export class Aodv {
  readonly #topology: Topology;
  readonly #nextHops: Int16Array;
  readonly #untilMs: Float64Array;

  constructor(topology: Topology) {
    this.#topology = topology;
    this.#nextHops = new Int16Array(topology.size ** 2);
    this.#untilMs = new Float64Array(topology.size ** 2).fill(-Infinity);
  }

  deliver(from: number, to: number, nowMs: number): Delivery {
    const delivery: Delivery = { hops: null, waitedHops: 0, overhead: 0, discoveries: 0 };
    let route = this.#follow(from, to, nowMs);

    if (route.at(-1) !== to) {
      // The packet gets as far as the break, and an error comes back from there.
      delivery.waitedHops = 2 * (route.length - 1);
      delivery.overhead = delivery.waitedHops;
      for (const node of route) this.#untilMs[this.#rowOf(node, to)] = -Infinity;

      if (!this.#discover(from, to, nowMs, delivery)) return delivery;
      route = this.#follow(from, to, nowMs);
    }

    // A route in use is kept alive both ways, for the acknowledgement and for any answer.
    for (let step = 1; step < route.length; step++) {
      this.#learn(route[step - 1], to, route[step], nowMs);
      this.#learn(route[step], from, route[step - 1], nowMs);
    }
    return { ...delivery, hops: route.length - 1 };
  }

  /** As far as the tables lead. Each points to a route at least as fresh, so none leads in a circle. */
  #follow(from: number, to: number, nowMs: number): number[] {
    const route = [from];
    for (let node = from; node !== to; node = route[route.length - 1]) {
      const row = this.#rowOf(node, to);
      const next = this.#nextHops[row];
      if (this.#untilMs[row] < nowMs || !this.#topology.hears(node, next, nowMs)) break;
      route.push(next);
    }
    return route;
  }

  #discover(from: number, to: number, nowMs: number, delivery: Delivery): boolean {
    delivery.discoveries++;
    for (const radius of SEARCH_RADII) {
      const flood = this.#topology.flood(from, nowMs, radius, to);
      delivery.overhead += flood.transmissions;
      this.#learnWayBack(from, flood, nowMs);

      const hops = flood.hops[to];
      delivery.waitedHops += 2 * (hops < 0 ? radius : hops);
      if (hops < 0) continue;

      delivery.overhead += hops;
      for (let node = to; node !== from; node = flood.parents[node]) {
        this.#learn(flood.parents[node], to, node, nowMs);
      }
      return true;
    }
    return false;
  }

  #learnWayBack(source: number, { parents }: Flood, nowMs: number): void {
    for (let node = 0; node < parents.length; node++) {
      if (parents[node] >= 0) this.#learn(node, source, parents[node], nowMs);
    }
  }

  #learn(node: number, destination: number, next: number, nowMs: number): void {
    const row = this.#rowOf(node, destination);
    this.#nextHops[row] = next;
    this.#untilMs[row] = nowMs + ACTIVE_ROUTE_MS;
  }

  #rowOf(node: number, destination: number): number {
    return node * this.#topology.size + destination;
  }
}
