import type { Database, Statement } from 'better-sqlite3';
import type { TimeSpan } from '../common/time.ts';
import type { Handoff } from '../twin/run-result.ts';
import { type Page, type PageRequest, startOf } from './page.ts';
import { prepared } from './prepared.ts';

export interface HandoffQuery extends PageRequest {
  readonly subChord?: string | undefined;
  /** Matches either end. */
  readonly satellite?: number | undefined;
  readonly kind?: Handoff['kind'] | undefined;
}

const FIELDS = `time_ms AS timeMs, sub_chord AS subChord, kind, from_id AS "from", to_id AS "to",
  reason, messages, keys_moved AS keysMoved`;

/** As SQLite spells it. */
const NO_LIMIT = -1;

const COLUMNS = [
  'seq',
  'timeMs',
  'subChord',
  'kind',
  'from',
  'to',
  'reason',
  'messages',
  'keysMoved',
];
/** A column as one JSON text is quicker to parse than its cells are to fetch one by one. */
const AS_JSON = COLUMNS.map((name) => `json_group_array("${name}") AS "${name}"`).join();

type Row = Handoff & { readonly seq: number };
type Columns = { readonly [Name in keyof Row]: readonly Row[Name][] };

/** The handoffs of one run, in time order. */
export class StoredHandoffs {
  readonly #database: Database;
  readonly #runId: number;
  readonly #latest: Statement<[number, string, number], Handoff>;

  constructor(database: Database, runId: number) {
    this.#database = database;
    this.#runId = runId;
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
    const select = `SELECT seq, ${FIELDS} FROM handoffs
      WHERE run_id = :runId AND time_ms >= :fromMs AND time_ms < :toMs`;
    return handoffsOf(this.#read(select, { ...span, limit: NO_LIMIT }));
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

    const filter = { afterMs, afterSeq, ...span, subChord, satellite, kind, limit: limit + 1 };
    const columns = this.#read(selectMatching(query), filter);
    const items = handoffsOf(columns);
    if (items.length <= limit) return { items, next: null };

    items.pop();
    return { items, next: [columns.timeMs[limit - 1], columns.seq[limit - 1], 0] };
  }

  #read(select: string, values: object): Columns {
    const sql = `SELECT ${AS_JSON} FROM (${select} ORDER BY timeMs, seq LIMIT :limit)`;
    const [json] = prepared<[object], Record<keyof Row, string>>(this.#database, sql).all({
      runId: this.#runId,
      ...values,
    });

    return {
      seq: JSON.parse(json.seq),
      timeMs: JSON.parse(json.timeMs),
      subChord: JSON.parse(json.subChord),
      kind: JSON.parse(json.kind),
      from: JSON.parse(json.from),
      to: JSON.parse(json.to),
      reason: JSON.parse(json.reason),
      messages: JSON.parse(json.messages),
      keysMoved: JSON.parse(json.keysMoved),
    };
  }
}

function handoffsOf(columns: Columns): Handoff[] {
  return columns.timeMs.map((timeMs, row) => ({
    timeMs,
    subChord: columns.subChord[row],
    kind: columns.kind[row],
    from: columns.from[row],
    to: columns.to[row],
    reason: columns.reason[row],
    messages: columns.messages[row],
    keysMoved: columns.keysMoved[row],
  }));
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
      WHERE ${conditions.join(' AND ')} ORDER BY time_ms, seq LIMIT :limit`;
    return `SELECT seq, ${FIELDS} FROM (${keys}) CROSS JOIN handoffs USING (run_id, time_ms, seq)`;
  }
  if (subChord !== undefined) return select('handoffs INDEXED BY handoffs_by_sub_chord');
  if (kind !== undefined) return select('handoffs INDEXED BY handoffs_by_kind');
  return select('handoffs');
}
