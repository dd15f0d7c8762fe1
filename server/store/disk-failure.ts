/** By SQLite's own words, since an error that comes from a worker thread has lost its code. */
const EXPLANATIONS = new Map([
  ['database or disk is full', 'is full'],
  ['disk I/O error', 'is full, over its quota or failing'],
]);

/** A plain message if the database's disk caused the error, and null if it did not. */
export function describeDiskFailure(error: unknown): string | null {
  const state = error instanceof Error ? EXPLANATIONS.get(error.message) : undefined;
  if (state === undefined) return null;
  return `the disk that holds the database ${state}; the runs that were already done are kept`;
}
