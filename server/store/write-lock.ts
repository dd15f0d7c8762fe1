// A large result holds the database's one write lock for seconds, and SQLite waits for it by
// sleeping. The thread that answers requests must not.
import { setTimeout } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { BUSY_TIMEOUT_MS, hasCode } from './database.ts';
import { LOCKED } from './lockout.ts';

export const RETRY_MS = 20;

/** False, and nothing is written, if another connection is writing. */
export function writeUnlessBusy(database: Database, write: () => void): boolean {
  database.pragma('busy_timeout = 0');
  try {
    database.transaction(write).immediate();
    return true;
  } catch (error) {
    if (hasCode(error, 'SQLITE_BUSY') || hasCode(error, 'SQLITE_BUSY_RECOVERY')) return false;
    throw error;
  } finally {
    database.pragma(`busy_timeout = ${BUSY_TIMEOUT_MS}`);
  }
}

/** Blocks for as long as another connection writes. Unlike SQLite's wait, it lets a worker be ended. */
export function writePatiently(database: Database, write: () => void): void {
  const neverWoken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  while (!writeUnlessBusy(database, write)) Atomics.wait(neverWoken, 0, 0, RETRY_MS);
}

/** It reserves nothing: if another writer slips in, the caller's write waits in the usual way. */
export async function untilWritable(database: Database): Promise<void> {
  const deadlineMs = Date.now() + BUSY_TIMEOUT_MS;
  while (!writeUnlessBusy(database, () => {})) {
    if (Date.now() > deadlineMs) throw new Error(LOCKED);
    await setTimeout(RETRY_MS);
  }
}
