// Whether a run has the time, or the sub-chord, that a request names.
import { InputError } from '../common/errors.ts';
import { quote, suggest } from '../common/schema-problem.ts';
import { formatTime, type TimeSpan } from '../common/time.ts';
import type { Scenario, SubChordSettings } from '../twin/scenario.ts';

/** Returns the time. @param place The parameter that it came from. */
export function checkInRun(timeMs: number, { fromMs, toMs }: TimeSpan, place: string): number {
  if (fromMs <= timeMs && timeMs <= toMs) return timeMs;
  const run = `${formatTime(fromMs)} to ${formatTime(toMs)}`;
  throw new InputError(
    `${place}: ${formatTime(timeMs)} is outside the run, which lasts from ${run}`,
  );
}

export function findSubChord({ subChords }: Scenario, name: string): SubChordSettings {
  const settings = subChords.find((each) => each.name === name);
  if (settings) return settings;

  const names = subChords.map((each) => each.name);
  throw new InputError(`subChord: this run has none named ${quote(name)}; ${suggest(name, names)}`);
}
