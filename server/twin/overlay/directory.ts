// The two kinds of record that the main chord keeps, so that a lookup need not search every ring.
import { SHA1_SPACE } from '../../chord/identifiers.ts';
import type { Key } from '../../chord/messages.ts';

/** A satellite's turn at serving a sub-chord. */
export interface Turn {
  readonly satelliteId: number;
  readonly fromMs: number;
  readonly toMs: number;
}

export function keyNamed(name: string): Key {
  return { name, id: SHA1_SPACE.hash(name) };
}

/** Its value is the name of the key's home sub-chord. Written once. */
export function homeRecordOf(keyName: string): Key {
  return keyNamed(`home:${keyName}`);
}

/** Its value is the sub-chord's schedule, which is empty in an outage. Rewritten at each handoff. */
export function scheduleRecordOf(subChord: string): Key {
  return keyNamed(`schedule:${subChord}`);
}

export function encodeSchedule(turns: readonly Turn[]): string {
  return JSON.stringify(turns);
}

export function decodeSchedule(value: string | null): Turn[] {
  return JSON.parse(value ?? '[]');
}

export function servingIn(turns: readonly Turn[], timeMs: number): number | null {
  const turn = turns.findLast(({ fromMs, toMs }) => fromMs <= timeMs && timeMs < toMs);
  return turn?.satelliteId ?? null;
}
