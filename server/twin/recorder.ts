import type { TraceStep } from '../chord/port.ts';
import type { RingName } from '../chord/ring.ts';
import { toThousandths } from '../common/rounding.ts';
import type { Simulator } from '../network/simulator.ts';
import type { Account, OnHop } from '../network/transport.ts';
import type { DirectPath } from '../network/underlay.ts';
import { MAIN_CHORD, type Outcome } from './overlay/calls.ts';
import type {
  Address,
  EventDetails,
  Handoff,
  Hop,
  Lookup,
  RingLink,
  RunEvent,
} from './run-result.ts';

export interface LookupStart extends Pick<Lookup, 'subChord' | 'origin' | 'key'> {
  readonly direct: DirectPath | null;
}

export type Unfinished<Details> = { -readonly [Field in keyof Details]: Details[Field] };

interface OpenLookup extends LookupStart {
  readonly timeMs: number;
  readonly hops: Hop[];
}

/** Writes down what happens in a run. Nothing that it holds flows back into the simulation. */
export class Recorder {
  readonly ringLinks: RingLink[] = [];
  readonly handoffs: Handoff[] = [];
  readonly events: RunEvent[] = [];
  /** By sub-chord, the copies that went from node to node. */
  readonly keysMoved = new Map<RingName, number>();
  writesQueued = 0;
  readonly #finished: Lookup[] = [];
  readonly #open = new Map<number, OpenLookup>();
  readonly #simulator: Simulator;

  constructor(simulator: Simulator) {
    this.#simulator = simulator;
  }

  get lookupsUnderWay(): number {
    return this.#open.size;
  }

  lookups(): Lookup[] {
    return this.#finished.toSorted((a, b) => a.id - b.id);
  }

  ringLink(ring: RingName, node: Address, successor: Address | null): void {
    const timeMs = Math.round(this.#simulator.nowMs);
    this.ringLinks.push({ timeMs, subChord: subChordOf(ring), node, successor });
  }

  /** @returns The account for what the handoff goes on to cost. */
  handoff(change: Pick<Handoff, 'subChord' | 'from' | 'to' | 'reason'>): Account {
    const timeMs = Math.round(this.#simulator.nowMs);
    const handoff = { timeMs, kind: kindOf(change), ...change, messages: 0, keysMoved: 0 };
    this.handoffs.push(handoff);
    return handoff;
  }

  /** @returns The event as recorded, for filling in what is known only later. */
  event<Details extends EventDetails>(details: Details): Unfinished<Details> {
    const event = { timeMs: Math.round(this.#simulator.nowMs), ...details };
    this.events.push(event);
    return event;
  }

  /** @returns The lookup's id, which its messages carry. */
  startLookup(start: LookupStart): number {
    const id = this.#finished.length + this.#open.size + 1;
    this.#open.set(id, { ...start, timeMs: Math.round(this.#simulator.nowMs), hops: [] });
    return id;
  }

  hopListener({ traceId, reason }: TraceStep, ring: RingName, from: Address, to: Address): OnHop {
    return (sentMs, delayMs, path) => {
      const lookup = this.#open.get(traceId);
      lookup?.hops.push({
        from,
        to,
        subChord: subChordOf(ring),
        reason: path ? reason : 'timeout',
        sentAfterMs: toThousandths(sentMs - lookup.timeMs),
        delayMs: toThousandths(delayMs),
        via: path?.via() ?? [],
      });
    };
  }

  finishLookup(id: number, outcome: Outcome): void {
    const lookup = this.#open.get(id);
    if (!lookup) return;
    this.#open.delete(id);

    const { timeMs, subChord, origin, key, direct, hops } = lookup;
    const value = outcome.kind === 'done' ? outcome.value : null;
    this.#finished.push({
      id,
      timeMs,
      subChord,
      origin,
      key,
      outcome: outcome.kind === 'done' ? 'found' : outcome.kind,
      reason: outcome.kind === 'done' ? null : outcome.reason,
      value,
      latencyMs: toThousandths(this.#simulator.nowMs - timeMs),
      ...directFieldsOf(value === null ? null : direct),
      home: outcome.kind === 'done' ? outcome.home : null,
      hops: hops.sort((a, b) => a.sentAfterMs - b.sentAfterMs),
    });
  }
}

export function directFieldsOf(direct: DirectPath | null): Pick<Lookup, 'directMs' | 'directVia'> {
  return { directMs: direct && toThousandths(direct.roundTripMs), directVia: direct?.via ?? null };
}

function kindOf({ from, to }: Pick<Handoff, 'from' | 'to'>): Handoff['kind'] {
  if (to === null) return 'loss';
  return from === null ? 'acquire' : 'handoff';
}

function subChordOf(ring: RingName): string | null {
  return ring === MAIN_CHORD ? null : ring;
}
