// What the queries about one moment keep of a run, for as long as their worker has it open.
import type { Store } from '../store/store.ts';
import type { StoredRecording } from '../store/stored-recording.ts';
import { Backdrop } from '../twin/moment/backdrop.ts';
import { Past } from '../twin/moment/past.ts';
import { openRecording } from './recorded-history.ts';

export interface Moment {
  readonly runId: number;
  /** A whole millisecond. */
  readonly timeMs: number;
}

const pasts = new WeakMap<StoredRecording, Past>();
const backdrops = new WeakMap<Past, Backdrop>();

export function pastOf(store: Store, runId: number): Past {
  const recording = openRecording(store, runId);
  const { scenario, elementSets, journal } = recording;
  const past = pasts.get(recording) ?? new Past({ scenario, elementSets }, journal);
  pasts.set(recording, past);
  return past;
}

export function backdropOf(store: Store, runId: number): Backdrop {
  const past = pastOf(store, runId);
  const backdrop = backdrops.get(past) ?? new Backdrop(past);
  backdrops.set(past, backdrop);
  return backdrop;
}
