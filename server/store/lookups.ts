import type { Database, Statement } from 'better-sqlite3';
import type { TimeSpan } from '../common/time.ts';
import type { Hop, Lookup } from '../twin/run-result.ts';
import { packJson, unpackJson } from './packed-json.ts';
import { type Page, type PageRequest, type Placed, startOf, takePage } from './page.ts';

export interface LookupQuery extends PageRequest {
  readonly subChord?: string | undefined;
  readonly outcome?: Lookup['outcome'] | undefined;
  readonly key?: string | undefined;
}

/** A lookup without its trace. */
export interface LookupOutline extends Omit<Lookup, 'hops' | 'directVia' | 'home'> {
  readonly hopCount: number;
}

export interface PackedLookup extends LookupOutline {
  readonly hops: Buffer;
}

type HopTuple = [
  from: Hop['from'],
  to: Hop['to'],
  subChord: Hop['subChord'],
  reason: Hop['reason'],
  sentAfterMs: number,
  delayMs: number,
  via: Hop['via'],
];

type Trace = [home: Lookup['home'], directVia: Lookup['directVia'], hops: HopTuple[]];

const OUTLINE = `id, time_ms AS timeMs, sub_chord AS subChord, origin, key, outcome, reason, value,
  latency_ms AS latencyMs, direct_ms AS directMs, hop_count AS hopCount`;

const SELECT_PAGE = `
  SELECT ${OUTLINE} FROM lookups
  WHERE run_id = :runId AND (time_ms, id) > (:afterMs, :afterId) AND time_ms < :toMs
    AND (:subChord IS NULL OR sub_chord = :subChord)
    AND (:outcome IS NULL OR outcome = :outcome)
    AND (:key IS NULL OR key = :key)
  ORDER BY time_ms, id LIMIT :limit + 1`;

export function packLookup({ home, directVia, hops, ...outline }: Lookup): PackedLookup {
  const trace: Trace = [home, directVia, hops.map(toTuple)];
  return { ...outline, hopCount: hops.length, hops: packJson(trace) };
}

/** The lookups of one run, in order of start. */
export class StoredLookups {
  readonly #database: Database;
  readonly #runId: number;
  readonly #inSpan: Statement<[number, number, number], PackedLookup>;

  constructor(database: Database, runId: number) {
    this.#database = database;
    this.#runId = runId;
    this.#inSpan = database.prepare(
      `SELECT ${OUTLINE}, hops FROM lookups WHERE run_id = ? AND time_ms >= ? AND time_ms < ?
       ORDER BY time_ms, id`,
    );
  }

  write(lookups: readonly PackedLookup[]): void {
    const insert = this.#database.prepare(
      `INSERT INTO lookups VALUES (?, :id, :timeMs, :subChord, :origin, :key, :outcome, :reason,
         :value, :latencyMs, :directMs, :hopCount, :hops)`,
    );
    for (const lookup of lookups) insert.run(this.#runId, lookup);
  }

  in(span: TimeSpan): Lookup[] {
    return this.#inSpan.all(this.#runId, span.fromMs, span.toMs).map(unpackLookup);
  }

  get(id: number): Lookup | null {
    const row = this.#database
      .prepare<[number, number], PackedLookup>(
        `SELECT ${OUTLINE}, hops FROM lookups WHERE run_id = ? AND id = ?`,
      )
      .get(this.#runId, id);
    return row ? unpackLookup(row) : null;
  }

  page(query: LookupQuery): Page<LookupOutline> {
    const { subChord = null, outcome = null, key = null, span, limit } = query;
    const [afterMs, afterId] = startOf(query);

    const rows = this.#database
      .prepare<object, LookupOutline>(SELECT_PAGE)
      .all({ runId: this.#runId, afterMs, afterId, ...span, subChord, outcome, key, limit });

    const placed = rows.map(
      (item): Placed<LookupOutline> => ({ item, position: [item.timeMs, item.id, 0] }),
    );
    return takePage(placed, limit);
  }
}

function unpackLookup({ hopCount: _, hops, ...lookup }: PackedLookup): Lookup {
  const [home, directVia, tuples] = unpackJson<Trace>(hops);
  return { ...lookup, directVia, home, hops: tuples.map(fromTuple) };
}

function toTuple({ from, to, subChord, reason, sentAfterMs, delayMs, via }: Hop): HopTuple {
  return [from, to, subChord, reason, sentAfterMs, delayMs, via];
}

function fromTuple([from, to, subChord, reason, sentAfterMs, delayMs, via]: HopTuple): Hop {
  return { from, to, subChord, reason, sentAfterMs, delayMs, via };
}
