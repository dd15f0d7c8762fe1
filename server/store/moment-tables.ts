export const MOMENT_TABLES = `
  CREATE TABLE journal_volumes (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    shelf TEXT NOT NULL,
    start INTEGER NOT NULL,
    entries BLOB NOT NULL,
    UNIQUE (run_id, shelf, start)
  ) STRICT;
`;
