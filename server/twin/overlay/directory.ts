// The two kinds of record that the main chord keeps, so that a lookup need not search every ring.
import { SHA1_SPACE } from '../../chord/identifiers.ts';
import type { Entry, Key } from '../../chord/messages.ts';
import { type Call, MAIN_CHORD } from './calls.ts';

/** A satellite's turn as a sub-chord's way to the sky. */
export interface Turn {
  readonly satelliteId: number;
  readonly fromMs: number;
  readonly toMs: number;
}

/** The present turn and those expected to follow. It has none in an outage. */
export interface Schedule {
  readonly subChord: string;
  /** Of two schedules of one sub-chord, the higher is the later. */
  readonly version: number;
  readonly turns: readonly Turn[];
}

export function keyNamed(name: string): Key {
  return { name, id: SHA1_SPACE.hash(name) };
}

export function homeRecordKey(keyName: string): Key {
  return keyNamed(`home:${keyName}`);
}

/** It never changes, so every copy has the same version and writing it again moves nothing. */
export function homeRecord(keyName: string, home: string): Entry {
  return { key: homeRecordKey(keyName), value: home, version: 0 };
}

/** The call that writes a key's home record. */
export function listingOf(keyName: string, home: string): Call {
  const operation = { kind: 'write', onlyIfPresent: false, ...homeRecord(keyName, home) } as const;
  return { kind: 'perform', ring: MAIN_CHORD, operation };
}

const SCHEDULE_PREFIX = 'schedule:';

export function scheduleRecordKey(subChord: string): Key {
  return keyNamed(`${SCHEDULE_PREFIX}${subChord}`);
}

/** Whose schedule a record of the main chord is; null for a home record. */
export function subChordScheduledBy(keyName: string): string | null {
  return keyName.startsWith(SCHEDULE_PREFIX) ? keyName.slice(SCHEDULE_PREFIX.length) : null;
}

export function scheduleRecord(schedule: Schedule): Entry {
  const { subChord, version } = schedule;
  return { key: scheduleRecordKey(subChord), value: JSON.stringify(schedule), version };
}

export function decodeSchedule(value: string): Schedule {
  return JSON.parse(value);
}

export function servingIn({ turns }: Schedule, timeMs: number): number | null {
  return turns.find(({ fromMs, toMs }) => fromMs <= timeMs && timeMs < toMs)?.satelliteId ?? null;
}
