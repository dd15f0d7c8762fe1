// A run's ways and faults, filed under the satellite or the sub-chord that each one befell.
import type { Recording } from '../../../store/recording.ts';
import type { FaultEvent, RunEvent } from '../../../twin/run-result.ts';
import { satellitesHitBy } from '../../conditions.ts';
import { CHRONICLE } from '../../stream/chronicle.ts';
import { Derived } from '../../stream/derived.ts';
import { Timeline } from '../../stream/timeline.ts';
import { eachInSteps, type Steps } from '../../stream/turns.ts';
import type { WayChange } from '../../stream/ways.ts';

export type Fault = RunEvent & FaultEvent;

class Files<Key, Item extends { readonly timeMs: number }> {
  readonly #items = new Map<Key, Item[]>();

  add(key: Key, item: Item): void {
    const items = this.#items.get(key) ?? [];
    items.push(item);
    this.#items.set(key, items);
  }

  of(key: Key): Timeline<Item> {
    return new Timeline(this.#items.get(key) ?? []);
  }

  keys(): Key[] {
    return [...this.#items.keys()];
  }
}

class Histories {
  readonly ways = new Files<string, WayChange>();
  readonly satelliteFaults = new Files<number, Fault>();
  readonly gatewayFaults = new Files<string, Fault>();
  readonly blockages = new Files<string, Fault>();

  static *read(recording: Recording): Steps<Histories> {
    const { ways, events } = yield* CHRONICLE.inSteps(recording);
    const histories = new Histories();
    yield* eachInSteps(ways.items, (way) => histories.ways.add(way.subChord, way));
    yield* eachInSteps(events.items, (event) => {
      if ('fault' in event) histories.#addFault(event);
    });
    return histories;
  }

  #addFault(event: Fault): void {
    const { fault, gateway, subChord } = event;
    if (fault === 'gateway' && gateway !== null) this.gatewayFaults.add(gateway, event);
    if (fault === 'blocked-site' && subChord !== null) this.blockages.add(subChord, event);
    for (const id of satellitesHitBy(event)) this.satelliteFaults.add(id, event);
  }
}

export const HISTORIES = new Derived(Histories.read);

export interface Failure {
  readonly fromMs: number;
  /** Null if it outlasts the run. */
  readonly toMs: number | null;
}

/** Faults may overlap, and then a failure lasts from the first one's start to the last one's end. */
export function failureAt(faults: Timeline<Fault>, timeMs: number): Failure | null {
  let open = 0;
  let fromMs = 0;
  for (const event of faults.items) {
    if (open === 0) fromMs = event.timeMs;
    if (fromMs > timeMs) return null;

    open += event.kind === 'fault' ? 1 : -1;
    if (open === 0 && event.timeMs > timeMs) return { fromMs, toMs: event.timeMs };
  }
  return open > 0 ? { fromMs, toMs: null } : null;
}
