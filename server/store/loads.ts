import type { Database } from 'better-sqlite3';
import type { SatelliteLoad } from '../twin/run-result.ts';

/** What each satellite of one run had to do. */
export class StoredLoads {
  readonly #database: Database;
  readonly #runId: number;

  constructor(database: Database, runId: number) {
    this.#database = database;
    this.#runId = runId;
  }

  write(loads: readonly SatelliteLoad[]): void {
    const insert = this.#database.prepare(
      'INSERT INTO loads VALUES (?, :satelliteId, :sent, :received, :relayed, :servedS, :records)',
    );
    for (const load of loads) insert.run(this.#runId, load);
  }

  busiestFirst(): SatelliteLoad[] {
    return this.#database
      .prepare<[number], SatelliteLoad>(
        `SELECT satellite_id AS satelliteId, sent, received, relayed, served_s AS servedS, records
         FROM loads WHERE run_id = ? ORDER BY sent + received + relayed DESC, satellite_id`,
      )
      .all(this.#runId);
  }
}
