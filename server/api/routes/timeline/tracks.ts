// A run's chronicle, sorted into the timeline's rows.
import type { Recording } from '../../../store/recording.ts';
import type { Handoff } from '../../../twin/run-result.ts';
import { chronicleOf } from '../../stream/chronicle.ts';
import { Timeline } from '../../stream/timeline.ts';
import { Lane } from './lane.ts';
import { isMishap, type Mishap } from './marks.ts';

export interface Track {
  readonly handoffs: Timeline<Handoff>;
  /** Recoveries are apart from the rest, so that neither hides the other in a cell. */
  readonly mishaps: readonly Timeline<Mishap>[];
}

export interface Row extends Track {
  readonly subChord: string;
  readonly lane: Lane;
}

export interface Tracks {
  readonly whole: Track;
  /** In the scenario's order. */
  readonly rows: readonly Row[];
}

const kept = new WeakMap<Recording, Tracks>();

export function tracksOf(recording: Recording): Tracks {
  const tracks = kept.get(recording) ?? sortIntoTracks(recording);
  kept.set(recording, tracks);
  return tracks;
}

function bySubChord<Item extends object>(items: readonly Item[]): (subChord: string) => Item[] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    if (!('subChord' in item)) continue;
    const group = groups.get(item.subChord) ?? [];
    group.push(item);
    groups.set(item.subChord, group);
  }
  return (subChord) => groups.get(subChord) ?? [];
}

function trackOf(handoffs: readonly Handoff[], mishaps: readonly Mishap[]): Track {
  return {
    handoffs: new Timeline(handoffs),
    mishaps: [
      new Timeline(mishaps.filter(({ kind }) => kind === 'recovery')),
      new Timeline(mishaps.filter(({ kind }) => kind !== 'recovery')),
    ],
  };
}

function sortIntoTracks(recording: Recording): Tracks {
  const { handoffs, events, ways } = chronicleOf(recording);
  const mishaps = events.items.filter(isMishap);
  const handoffsOf = bySubChord(handoffs.items);
  const mishapsOf = bySubChord(mishaps);
  const waysOf = bySubChord(ways.items);

  return {
    whole: trackOf(handoffs.items, mishaps),
    rows: recording.scenario.subChords.map(({ name }) => ({
      subChord: name,
      lane: new Lane(waysOf(name), recording.span),
      ...trackOf(handoffsOf(name), mishapsOf(name)),
    })),
  };
}
