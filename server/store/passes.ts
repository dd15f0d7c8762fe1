import type { Database, Statement } from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import { type Pass, type PassTable, passAt, passCount } from '../coverage/pass-table.ts';
import { comparePositions, type Page, type PageRequest, type Placed, takePage } from './page.ts';
import { type PackedPasses, type PassChunk, packSatelliteIds, unpackPasses } from './pass-chunk.ts';

/** The span selects the passes that overlap it. */
export interface PassFilter extends Omit<PageRequest, 'limit'> {
  readonly subChord?: string | undefined;
  readonly satellite?: number | undefined;
}

export interface SubChordPass extends Pass {
  readonly subChord: string;
}

type PassSource = Iterator<Placed<SubChordPass>, void>;

type StoredChunk = PackedPasses & { readonly seq: number };

/** Each page needs a chunk of every sub-chord, and the next mostly the same. They are 29 kB each. */
const CHUNKS_KEPT = 256;

const NEXT_CHUNK = `
  SELECT seq, first_rise_ms AS firstRiseMs, satellite_ids AS satelliteIds, columns
  FROM pass_chunks
  WHERE run_id = :runId AND sub_chord = :subChord AND seq > :seq
    AND first_rise_ms < :toMs AND last_set_ms > :fromMs AND last_rise_ms >= :afterMs
    AND (:satellite IS NULL OR instr(satellite_ids, :satellite))
  ORDER BY seq LIMIT 1`;

/** The passes of one run, in order of rise, then of sub-chord, then of satellite. */
export class StoredPasses {
  readonly #database: Database;
  readonly #runId: number;
  readonly #subChords: readonly string[];
  readonly #nextChunk: Statement<[object], StoredChunk>;
  readonly #unpacked = new LRUCache<string, PassTable>({ max: CHUNKS_KEPT });

  constructor(database: Database, runId: number, subChords: readonly string[]) {
    this.#database = database;
    this.#runId = runId;
    this.#subChords = subChords;
    this.#nextChunk = database.prepare(NEXT_CHUNK);
  }

  /** @param chunks For each sub-chord, in the scenario's order. */
  write(chunks: readonly (readonly PassChunk[])[]): void {
    const insert = this.#database.prepare(
      `INSERT INTO pass_chunks VALUES
       (?, ?, ?, :firstRiseMs, :lastRiseMs, :lastSetMs, :satelliteIds, :columns)`,
    );
    for (const [index, subChord] of this.#subChords.entries()) {
      for (const [seq, chunk] of chunks[index].entries()) {
        insert.run(this.#runId, subChord, seq, chunk);
      }
    }
  }

  page(query: PassFilter & PageRequest): Page<SubChordPass> {
    return takePage(this.#inOrder(query), query.limit);
  }

  /** Those that have risen by this time and not yet set. */
  underWay(subChord: string, timeMs: number, satellite?: number): SubChordPass[] {
    const fromMs = Math.floor(timeMs);
    const span = { fromMs, toMs: fromMs + 1 };
    return Array.from(this.#inOrder({ subChord, satellite, span }), ({ item }) => item);
  }

  #inOrder(filter: PassFilter): Iterable<Placed<SubChordPass>> {
    const subChords = filter.subChord === undefined ? this.#subChords : [filter.subChord];
    return merge(subChords.map((subChord) => this.#passesOf(subChord, filter)));
  }

  *#passesOf(subChord: string, query: PassFilter): PassSource {
    const { span, after, satellite } = query;
    const subChordIndex = this.#subChords.indexOf(subChord);

    for (const chunk of this.#chunksOf(subChord, query)) {
      const key = `${subChordIndex} ${chunk.seq}`;
      const table = this.#unpacked.get(key) ?? unpackPasses(chunk);
      this.#unpacked.set(key, table);

      for (let row = 0; row < passCount(table); row++) {
        if (satellite !== undefined && table.satelliteId[row] !== satellite) continue;
        if (table.setMs[row] <= span.fromMs || table.riseMs[row] >= span.toMs) continue;

        const position = [table.riseMs[row], subChordIndex, table.satelliteId[row]] as const;
        if (after && comparePositions(position, after) <= 0) continue;
        yield { item: { subChord, ...passAt(table, row) }, position };
      }
    }
  }

  *#chunksOf(subChord: string, { span, after, satellite }: PassFilter): Generator<StoredChunk> {
    const filter = {
      runId: this.#runId,
      subChord,
      ...span,
      afterMs: after?.[0] ?? -Infinity,
      satellite: satellite === undefined ? null : packSatelliteIds([satellite]),
    };

    let chunk = this.#nextChunk.get({ ...filter, seq: -1 });
    while (chunk) {
      yield chunk;
      chunk = this.#nextChunk.get({ ...filter, seq: chunk.seq });
    }
  }
}

/** Merges ordered sources into one order. */
function* merge(sources: readonly PassSource[]): Generator<Placed<SubChordPass>> {
  // The next pass of each source, the earliest last.
  const heads: { pass: Placed<SubChordPass>; source: PassSource }[] = [];
  const advance = (source: PassSource): void => {
    const { done, value: pass } = source.next();
    if (done) return;
    const later = heads.findLastIndex(
      (head) => comparePositions(head.pass.position, pass.position) > 0,
    );
    heads.splice(later + 1, 0, { pass, source });
  };

  for (const source of sources) advance(source);
  for (let head = heads.pop(); head; head = heads.pop()) {
    yield head.pass;
    advance(head.source);
  }
}
