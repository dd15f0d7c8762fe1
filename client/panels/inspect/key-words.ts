// Reads the two kinds of directory record that the main chord keeps.
const RECORD_KEY = /^(?<kind>home|schedule):(?<subject>.*)$/s;

interface Turn {
  readonly satelliteId: number;
  readonly fromMs: number;
  readonly toMs: number;
}

export type DirectoryRecord =
  | { readonly kind: 'home'; readonly key: string; readonly home: string }
  | { readonly kind: 'schedule'; readonly subChord: string; readonly turns: readonly Turn[] };

/** Null for a key that is no record. A schedule keeps only the turns that are not over. */
export function readRecord(key: string, value: string, timeMs: number): DirectoryRecord | null {
  const parts = RECORD_KEY.exec(key)?.groups;
  if (!parts) return null;
  if (parts.kind === 'home') return { kind: 'home', key: parts.subject, home: value };

  const schedule: { turns: Turn[] } = JSON.parse(value);
  const turns = schedule.turns.filter(({ toMs }) => toMs > timeMs);
  return { kind: 'schedule', subChord: parts.subject, turns };
}
