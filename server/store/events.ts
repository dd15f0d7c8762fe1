import type { Database } from 'better-sqlite3';
import type { TimeSpan } from '../common/time.ts';
import type { RunEvent } from '../twin/run-result.ts';
import { type Page, type PageRequest, type Placed, startOf, takePage } from './page.ts';

export interface EventQuery extends PageRequest {
  readonly kind?: RunEvent['kind'] | undefined;
  /** Matches the host too. */
  readonly subChord?: string | undefined;
  readonly satellite?: number | undefined;
}

interface Row {
  readonly timeMs: number;
  readonly seq: number;
  readonly details: string;
}

const SELECT_ROWS = `
  SELECT time_ms AS timeMs, seq, details FROM events
  WHERE run_id = :runId AND time_ms < :toMs`;

const SELECT_PAGE = `${SELECT_ROWS} AND (time_ms, seq) > (:afterMs, :afterSeq)
    AND (:kind IS NULL OR details ->> 'kind' = :kind)
    AND (:subChord IS NULL OR :subChord IN (details ->> 'subChord', details ->> 'host'))
    AND (:satellite IS NULL OR details ->> 'satelliteId' = :satellite
      OR :satellite IN (SELECT value FROM json_each(details, '$.satelliteIds')))
  ORDER BY time_ms, seq LIMIT :limit + 1`;

/** The events of one run, in time order. */
export class StoredEvents {
  readonly #database: Database;
  readonly #runId: number;

  constructor(database: Database, runId: number) {
    this.#database = database;
    this.#runId = runId;
  }

  write(events: readonly RunEvent[]): void {
    const insert = this.#database.prepare('INSERT INTO events VALUES (?, ?, ?, ?)');
    for (const [seq, { timeMs, ...details }] of events.entries()) {
      insert.run(this.#runId, timeMs, seq, JSON.stringify(details));
    }
  }

  in(span: TimeSpan): RunEvent[] {
    return this.#database
      .prepare<object, Row>(`${SELECT_ROWS} AND time_ms >= :fromMs ORDER BY time_ms, seq`)
      .all({ runId: this.#runId, ...span })
      .map(eventOf);
  }

  page(query: EventQuery): Page<RunEvent> {
    const { kind = null, subChord = null, satellite = null, span, limit } = query;
    const [afterMs, afterSeq] = startOf(query);

    const rows = this.#database
      .prepare<object, Row>(SELECT_PAGE)
      .all({ runId: this.#runId, afterMs, afterSeq, ...span, kind, subChord, satellite, limit });

    const placed = rows.map(
      (row): Placed<RunEvent> => ({ item: eventOf(row), position: [row.timeMs, row.seq, 0] }),
    );
    return takePage(placed, limit);
  }
}

function eventOf({ timeMs, details }: Row): RunEvent {
  return { timeMs, ...JSON.parse(details) };
}
