// Ring links are kept as a log, with a snapshot of all rings now and then, so that the state at any
// time costs one snapshot and about as many links again, however long the run.
import type { Database, Statement } from 'better-sqlite3';
import type { TimeSpan } from '../common/time.ts';
import type { RingLink } from '../twin/run-result.ts';
import { packJson, unpackJson } from './packed-json.ts';

const FEWEST_LINKS_BETWEEN_SNAPSHOTS = 1000;

/** Every ring once all the links up to and including this time are in. */
export interface RingSnapshot {
  readonly timeMs: number;
  readonly links: Buffer;
}

type LinkTuple = [
  RingLink['timeMs'],
  RingLink['subChord'],
  RingLink['node'],
  RingLink['successor'],
];
type Rings = Map<string, RingLink>;

const SELECT_LINKS = `
  SELECT time_ms AS timeMs, sub_chord AS subChord, node, successor
  FROM ring_links WHERE run_id = ?`;

export function snapshotsOf(links: readonly RingLink[]): RingSnapshot[] {
  const snapshots: RingSnapshot[] = [];
  const rings: Rings = new Map();
  let linksSince = 0;

  for (const [index, link] of links.entries()) {
    apply(rings, link);
    linksSince++;

    const isDue = linksSince >= Math.max(FEWEST_LINKS_BETWEEN_SNAPSHOTS, rings.size);
    if (isDue && links[index + 1]?.timeMs !== link.timeMs) {
      snapshots.push({ timeMs: link.timeMs, links: packJson(Array.from(rings.values(), toTuple)) });
      linksSince = 0;
    }
  }
  return snapshots;
}

/** The ring links of one run. */
export class StoredRingLinks {
  readonly #database: Database;
  readonly #runId: number;
  readonly #inSpan: Statement<[number, number, number], RingLink>;
  readonly #since: Statement<[number, number, number], RingLink>;
  readonly #latestSnapshot: Statement<[number, number], RingSnapshot>;

  constructor(database: Database, runId: number) {
    this.#database = database;
    this.#runId = runId;
    this.#inSpan = database.prepare(
      `${SELECT_LINKS} AND time_ms >= ? AND time_ms < ? ORDER BY time_ms, seq`,
    );
    this.#since = database.prepare(
      `${SELECT_LINKS} AND time_ms > ? AND time_ms <= ? ORDER BY time_ms, seq`,
    );
    this.#latestSnapshot = database.prepare(
      `SELECT time_ms AS timeMs, links FROM ring_snapshots WHERE run_id = ? AND time_ms <= ?
       ORDER BY time_ms DESC LIMIT 1`,
    );
  }

  write(links: readonly RingLink[], snapshots: readonly RingSnapshot[]): void {
    const insertLink = this.#database.prepare('INSERT INTO ring_links VALUES (?, ?, ?, ?, ?, ?)');
    for (const [seq, { timeMs, subChord, node, successor }] of links.entries()) {
      insertLink.run(this.#runId, timeMs, seq, subChord, node, successor);
    }

    const insertSnapshot = this.#database.prepare(
      'INSERT INTO ring_snapshots VALUES (?, :timeMs, :links)',
    );
    for (const snapshot of snapshots) insertSnapshot.run(this.#runId, snapshot);
  }

  in(span: TimeSpan): RingLink[] {
    return this.#inSpan.all(this.#runId, span.fromMs, span.toMs);
  }

  at(timeMs: number): RingLink[] {
    const snapshot = this.#latestSnapshot.get(this.#runId, timeMs);
    const earlier = snapshot ? unpackJson<LinkTuple[]>(snapshot.links).map(fromTuple) : [];
    const later = this.#since.all(this.#runId, snapshot?.timeMs ?? -Infinity, timeMs);

    const rings: Rings = new Map();
    for (const link of earlier.concat(later)) apply(rings, link);
    return [...rings.values()];
  }
}

function apply(rings: Rings, link: RingLink): void {
  // A sub-chord's name is never empty, and its length marks where the node's address begins.
  const ring = link.subChord ?? '';
  const key = `${ring.length}:${ring}${link.node}`;
  if (link.successor === null) rings.delete(key);
  else rings.set(key, link);
}

function toTuple({ timeMs, subChord, node, successor }: RingLink): LinkTuple {
  return [timeMs, subChord, node, successor];
}

function fromTuple([timeMs, subChord, node, successor]: LinkTuple): RingLink {
  return { timeMs, subChord, node, successor };
}
