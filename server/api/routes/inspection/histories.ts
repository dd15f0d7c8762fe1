// A run's events, filed under the satellite or the sub-chord that each one befell.
import type { Recording } from '../../../store/recording.ts';
import type { FaultEvent, RunEvent } from '../../../twin/run-result.ts';
import { satellitesHitBy } from '../../conditions.ts';
import { Timeline } from '../../stream/timeline.ts';

export type Fault = RunEvent & FaultEvent;

/** From this time on, a sub-chord is merged with or relayed through this host, or none. */
interface HostChange {
  readonly timeMs: number;
  readonly host: string | null;
}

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

export class Histories {
  readonly merges = new Files<string, HostChange>();
  readonly relays = new Files<string, HostChange>();
  readonly satelliteFaults = new Files<number, Fault>();
  readonly gatewayFaults = new Files<string, Fault>();
  readonly blockages = new Files<string, Fault>();

  constructor(events: readonly RunEvent[]) {
    for (const event of events) {
      const { timeMs, kind } = event;
      if (kind === 'merge') this.merges.add(event.subChord, { timeMs, host: event.host });
      if (kind === 'split') this.merges.add(event.subChord, { timeMs, host: null });
      if (kind === 'relay') this.relays.add(event.subChord, { timeMs, host: event.host });
      if ('fault' in event) this.#addFault(event);
    }
  }

  #addFault(event: Fault): void {
    const { fault, gateway, subChord } = event;
    if (fault === 'gateway' && gateway !== null) this.gatewayFaults.add(gateway, event);
    if (fault === 'blocked-site' && subChord !== null) this.blockages.add(subChord, event);
    for (const id of satellitesHitBy(event)) this.satelliteFaults.add(id, event);
  }
}

const historiesByRecording = new WeakMap<Recording, Histories>();

export function historiesOf(recording: Recording): Histories {
  const histories =
    historiesByRecording.get(recording) ?? new Histories(recording.eventsIn(recording.span));
  historiesByRecording.set(recording, histories);
  return histories;
}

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
