// Whether a run has the time, the sub-chord or the satellite that a request names.
import { InputError } from '../common/errors.ts';
import { quote, suggest } from '../common/schema-problem.ts';
import { formatTime, type TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { Recording } from '../store/recording.ts';
import type { Scenario, SubChordSettings } from '../twin/scenario.ts';
import { Problem } from './problem.ts';

/** Returns the time. @param place The parameter that it came from. */
export function checkInRun(timeMs: number, { fromMs, toMs }: TimeSpan, place: string): number {
  if (fromMs <= timeMs && timeMs <= toMs) return timeMs;
  const run = `${formatTime(fromMs)} to ${formatTime(toMs)}`;
  throw new InputError(
    `${place}: ${formatTime(timeMs)} is outside the run, which lasts from ${run}`,
  );
}

export function checkInOrder(fromMs: number, toMs: number): TimeSpan {
  if (fromMs <= toMs) return { fromMs, toMs };
  throw new InputError(`to: ${formatTime(toMs)} is before from, ${formatTime(fromMs)}`);
}

/** @param place The parameter that names it. */
export function findSubChord(
  { subChords }: Scenario,
  name: string,
  place = 'subChord',
): SubChordSettings {
  const settings = subChords.find((each) => each.name === name);
  if (settings) return settings;

  const names = subChords.map((each) => each.name);
  const none = place === 'subChord' ? 'none' : 'no sub-chord';
  throw new InputError(
    `${place}: this run has ${none} named ${quote(name)}; ${suggest(name, names)}`,
  );
}

/** @param place Where the request names it: in the path it is a missing resource. */
export function findSatellite(
  { elementSets, runId }: Recording,
  satelliteId: number,
  place: 'query' | 'path' = 'query',
): ElementSet {
  const set = elementSets.find(({ id }) => id === satelliteId);
  if (set) return set;

  const cause = `run ${runId} has no satellite ${satelliteId}`;
  throw place === 'path' ? new Problem(404, cause) : new InputError(`satellite: ${cause}`);
}
