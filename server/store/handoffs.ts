import type { Database, Statement } from 'better-sqlite3';
import type { TimeSpan } from '../common/time.ts';
import type { Handoff } from '../twin/run-result.ts';
import { type Page, type PageRequest, type Placed, startOf, takePage } from './page.ts';

export interface HandoffQuery extends PageRequest {
  readonly subChord?: string | undefined;
  /** Matches either end. */
  readonly satellite?: number | undefined;
  readonly kind?: Handoff['kind'] | undefined;
}

const FIELDS = `time_ms AS timeMs, sub_chord AS subChord, kind, from_id AS "from", to_id AS "to",
  reason, messages, keys_moved AS keysMoved`;

/** `seq`, then `FIELDS`. A page of arrays is read in half the time of one of objects. */
type PageRow = [
  seq: number,
  timeMs: number,
  subChord: string,
  kind: Handoff['kind'],
  from: number | null,
  to: number | null,
  reason: Handoff['reason'],
  messages: number,
  keysMoved: number,
];

/** The handoffs of one run, in time order. */
export class StoredHandoffs {
  readonly #database: Database;
  readonly #runId: number;
  readonly #inSpan: Statement<[number, number, number], Handoff>;
  readonly #latest: Statement<[number, string, number], Handoff>;

  constructor(database: Database, runId: number) {
    this.#database = database;
    this.#runId = runId;
    this.#inSpan = database.prepare(
      `SELECT ${FIELDS} FROM handoffs WHERE run_id = ? AND time_ms >= ? AND time_ms < ?
       ORDER BY time_ms, seq`,
    );
    this.#latest = database.prepare(
      `SELECT ${FIELDS} FROM handoffs INDEXED BY handoffs_by_sub_chord
       WHERE run_id = ? AND sub_chord = ? AND time_ms <= ?
       ORDER BY time_ms DESC, seq DESC LIMIT 1`,
    );
  }

  write(handoffs: readonly Handoff[]): void {
    const insert = this.#database.prepare(
      `INSERT INTO handoffs VALUES
       (?, :timeMs, ?, :subChord, :kind, :from, :to, :reason, :messages, :keysMoved)`,
    );
    for (const [seq, handoff] of handoffs.entries()) insert.run(this.#runId, seq, handoff);
  }

  in(span: TimeSpan): Handoff[] {
    return this.#inSpan.all(this.#runId, span.fromMs, span.toMs);
  }

  /** A sub-chord's last one up to and including a time. */
  latest(subChord: string, timeMs: number): Handoff | null {
    return this.#latest.get(this.#runId, subChord, timeMs) ?? null;
  }

  servingAt(subChord: string, timeMs: number): number | null {
    return this.latest(subChord, timeMs)?.to ?? null;
  }

  page(query: HandoffQuery): Page<Handoff> {
    const { subChord, satellite, kind, span, limit } = query;
    const [afterMs, afterSeq] = startOf(query);

    const rows = this.#database
      .prepare<object, PageRow>(`${selectMatching(query)} ORDER BY timeMs, seq LIMIT :limit + 1`)
      .raw()
      .all({ runId: this.#runId, afterMs, afterSeq, ...span, subChord, satellite, kind, limit });

    return takePage(rows.map(placedOf), limit);
  }
}

function placedOf(row: PageRow): Placed<Handoff> {
  const [seq, timeMs, subChord, kind, from, to, reason, messages, keysMoved] = row;
  return {
    item: { timeMs, subChord, kind, from, to, reason, messages, keysMoved },
    position: [timeMs, seq, 0],
  };
}

/** Names the index of the narrowest filter, because SQLite has no statistics to choose by. */
function selectMatching({ subChord, satellite, kind }: HandoffQuery): string {
  const conditions = [
    'run_id = :runId',
    '(time_ms, seq) > (:afterMs, :afterSeq)',
    'time_ms < :toMs',
  ];
  if (subChord !== undefined) conditions.push('sub_chord = :subChord');
  if (kind !== undefined) conditions.push('kind = :kind');

  const select = (source: string, ...more: string[]): string =>
    `SELECT seq, ${FIELDS} FROM ${source} WHERE ${[...conditions, ...more].join(' AND ')}`;

  if (satellite !== undefined) {
    const leaving = select('handoffs INDEXED BY handoffs_by_from', 'from_id = :satellite');
    const joining = select('handoffs INDEXED BY handoffs_by_to', 'to_id = :satellite');
    return `${leaving} UNION ${joining}`;
  }
  if (subChord !== undefined && kind !== undefined) {
    // By the index alone, or SQLite fetches each of the sub-chord's rows before it looks at the kind.
    const keys = `SELECT run_id, time_ms, seq FROM handoffs INDEXED BY handoffs_by_sub_chord
      WHERE ${conditions.join(' AND ')} ORDER BY time_ms, seq LIMIT :limit + 1`;
    return `SELECT seq, ${FIELDS} FROM (${keys}) CROSS JOIN handoffs USING (run_id, time_ms, seq)`;
  }
  if (subChord !== undefined) return select('handoffs INDEXED BY handoffs_by_sub_chord');
  if (kind !== undefined) return select('handoffs INDEXED BY handoffs_by_kind');
  return select('handoffs');
}
