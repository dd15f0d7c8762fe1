/** SQLite's own words, since an error that comes from a worker thread has lost its code. */
export const LOCKED = 'database is locked';

/** A plain message if a write gave up waiting for another, and null for any other error. */
export function describeLockout(error: unknown): string | null {
  if (!(error instanceof Error && error.message === LOCKED)) return null;
  return 'another writer has kept the database locked for a minute; try again later';
}
