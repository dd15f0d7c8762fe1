/**
 * The steps from an empty file to today's format, whose version is their number. Recordings are
 * kept for months, so a released step is never edited: append another.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    status TEXT NOT NULL,
    progress REAL NOT NULL DEFAULT 0,
    error TEXT,
    created_ms INTEGER NOT NULL,
    from_ms INTEGER NOT NULL,
    to_ms INTEGER NOT NULL,
    satellite_count INTEGER NOT NULL,
    fingerprint TEXT NOT NULL,
    parent_id INTEGER REFERENCES runs ON DELETE SET NULL,
    branch_ms INTEGER
  ) STRICT;
  CREATE INDEX runs_by_fingerprint ON runs (fingerprint);
  CREATE INDEX runs_by_status ON runs (status);
  CREATE INDEX runs_by_parent ON runs (parent_id);

  CREATE TABLE catalogues (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    created_ms INTEGER NOT NULL,
    survey TEXT NOT NULL,
    content BLOB NOT NULL
  ) STRICT;

  CREATE TABLE run_inputs (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    scenario TEXT NOT NULL,
    warnings TEXT NOT NULL,
    element_sets BLOB NOT NULL
  ) STRICT;

  CREATE TABLE run_results (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    summary TEXT NOT NULL,
    warnings TEXT NOT NULL,
    gateways BLOB NOT NULL
  ) STRICT;

  CREATE TABLE pass_chunks (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    sub_chord TEXT NOT NULL,
    seq INTEGER NOT NULL,
    first_rise_ms INTEGER NOT NULL,
    last_rise_ms INTEGER NOT NULL,
    last_set_ms INTEGER NOT NULL,
    satellite_ids BLOB NOT NULL,
    columns BLOB NOT NULL
  ) STRICT;
  CREATE INDEX pass_chunks_in_order
    ON pass_chunks (run_id, sub_chord, seq, first_rise_ms, last_rise_ms, last_set_ms);

  CREATE TABLE handoffs (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    time_ms INTEGER NOT NULL,
    seq INTEGER NOT NULL,
    sub_chord TEXT NOT NULL,
    kind TEXT NOT NULL,
    from_id INTEGER,
    to_id INTEGER,
    reason TEXT NOT NULL,
    messages INTEGER NOT NULL,
    keys_moved INTEGER NOT NULL,
    PRIMARY KEY (run_id, time_ms, seq)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX handoffs_by_sub_chord ON handoffs (run_id, sub_chord, time_ms, seq, kind);
  CREATE INDEX handoffs_by_kind ON handoffs (run_id, kind, time_ms, seq);
  CREATE INDEX handoffs_by_from ON handoffs (run_id, from_id, time_ms, seq);
  CREATE INDEX handoffs_by_to ON handoffs (run_id, to_id, time_ms, seq);

  CREATE TABLE ring_links (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    time_ms REAL NOT NULL,
    seq INTEGER NOT NULL,
    sub_chord TEXT,
    node TEXT NOT NULL,
    successor TEXT,
    PRIMARY KEY (run_id, time_ms, seq)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE ring_snapshots (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    time_ms REAL NOT NULL,
    links BLOB NOT NULL,
    UNIQUE (run_id, time_ms)
  ) STRICT;

  CREATE TABLE lookups (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    id INTEGER NOT NULL,
    time_ms INTEGER NOT NULL,
    sub_chord TEXT NOT NULL,
    origin TEXT NOT NULL,
    key TEXT NOT NULL,
    outcome TEXT NOT NULL,
    reason TEXT,
    value TEXT,
    latency_ms REAL NOT NULL,
    direct_ms REAL,
    hop_count INTEGER NOT NULL,
    hops BLOB NOT NULL,
    UNIQUE (run_id, id)
  ) STRICT;
  CREATE INDEX lookups_by_time ON lookups (run_id, time_ms, id, sub_chord, outcome);

  CREATE TABLE events (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    time_ms INTEGER NOT NULL,
    seq INTEGER NOT NULL,
    details TEXT NOT NULL,
    PRIMARY KEY (run_id, time_ms, seq)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE loads (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    satellite_id INTEGER NOT NULL,
    sent INTEGER NOT NULL,
    received INTEGER NOT NULL,
    relayed INTEGER NOT NULL,
    served_s REAL NOT NULL,
    records INTEGER NOT NULL,
    PRIMARY KEY (run_id, satellite_id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE journal_volumes (
    run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    shelf TEXT NOT NULL,
    start INTEGER NOT NULL,
    entries BLOB NOT NULL,
    UNIQUE (run_id, shelf, start)
  ) STRICT;
  `,
];
