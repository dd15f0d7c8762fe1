// The sub-chords and their sensors were there before the run, so the directory knows of them.
import { placeEntries } from '../chord/converged.ts';
import type { Entry } from '../chord/messages.ts';
import { homeNamedBy } from './names.ts';
import { MAIN_CHORD } from './overlay/calls.ts';
import { homeRecord, scheduleRecord } from './overlay/directory.ts';
import type { SubChord } from './sub-chord.ts';
import type { World } from './world.ts';

/** To be called at the run's start, once it is known who has a way to the sky. */
export function placeFirstRecords({ satellites, subChords }: World): void {
  const members = [...satellites.values()].flatMap(
    ({ node }) => node.members.get(MAIN_CHORD) ?? [],
  );
  placeEntries(members, subChords.flatMap(recordsOf));
}

function recordsOf({ name, sensors, wayUp }: SubChord): Entry[] {
  const unaddressed = sensors.filter(({ key }) => homeNamedBy(key) === null);
  const homes = unaddressed.map(({ key }) => homeRecord(key, name));
  // One that has a satellite gets its schedule from it.
  return wayUp ? homes : [...homes, scheduleRecord({ subChord: name, version: 0, turns: [] })];
}
