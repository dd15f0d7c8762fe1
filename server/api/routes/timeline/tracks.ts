// A run's chronicle, sorted into the timeline's rows.
import type { Recording } from '../../../store/recording.ts';
import type { Handoff } from '../../../twin/run-result.ts';
import { CHRONICLE } from '../../stream/chronicle.ts';
import { Derived } from '../../stream/derived.ts';
import { Timeline } from '../../stream/timeline.ts';
import { eachInSteps, type Steps } from '../../stream/turns.ts';
import { Lane } from './lane.ts';
import { isMishap, type Mishap } from './marks.ts';

export interface Track {
  readonly handoffs: Timeline<Handoff>;
  /** Elections and recoveries are apart from the rest, so that none hides another in a cell. */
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

export const TRACKS = new Derived(sortIntoTracks);

function* bySubChord<Item extends object>(
  items: readonly Item[],
): Steps<(subChord: string) => Item[]> {
  const groups = new Map<unknown, Item[]>();
  yield* eachInSteps(items, (item) => {
    if (!('subChord' in item)) return;
    const group = groups.get(item.subChord) ?? [];
    group.push(item);
    groups.set(item.subChord, group);
  });
  return (subChord) => groups.get(subChord) ?? [];
}

function trackOf(handoffs: readonly Handoff[], mishaps: readonly Mishap[]): Track {
  return {
    handoffs: new Timeline(handoffs),
    mishaps: [
      new Timeline(mishaps.filter(({ kind }) => kind === 'election')),
      new Timeline(mishaps.filter(({ kind }) => kind === 'recovery')),
      new Timeline(mishaps.filter(({ kind }) => kind === 'fault' || kind === 'decay')),
    ],
  };
}

function* sortIntoTracks(recording: Recording): Steps<Tracks> {
  const { handoffs, events, ways } = yield* CHRONICLE.inSteps(recording);
  const mishaps = events.items.filter(isMishap);
  const handoffsOf = yield* bySubChord(handoffs.items);
  const mishapsOf = yield* bySubChord(mishaps);
  const waysOf = yield* bySubChord(ways.items);

  const rows: Row[] = [];
  for (const { name } of recording.scenario.subChords) {
    const lane = new Lane(waysOf(name), recording.span);
    rows.push({ subChord: name, lane, ...trackOf(handoffsOf(name), mishapsOf(name)) });
    yield;
  }
  return { whole: trackOf(handoffs.items, mishaps), rows };
}
