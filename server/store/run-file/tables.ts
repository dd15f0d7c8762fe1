// The tables of a run file, in its order. They are named here and not read from the database, so
// that a migration cannot change the format unnoticed.

export interface Table {
  readonly name: string;
  readonly columns: readonly string[];
  /** The columns that put a run's rows in order; none if it has only one. */
  readonly key: readonly string[];
}

/** These hold bytes, which the file has in base64. */
export const BYTE_COLUMNS = new Set([
  ...['element_sets', 'gateways', 'satellite_ids', 'columns'],
  ...['links', 'hops', 'entries'],
]);

function table(name: string, columns: string, key?: string): Table {
  return { name, columns: columns.split(/\s+/), key: key?.split(' ') ?? [] };
}

/** The rest of a run's own row follows from its input, or belongs to one database. */
export const RUNS = table('runs', 'created_ms branch_ms');
export const INPUTS = table('run_inputs', 'scenario warnings element_sets');
export const RESULTS = table('run_results', 'summary warnings gateways');

export const TABLES: readonly Table[] = [
  RUNS,
  INPUTS,
  RESULTS,
  table(
    'pass_chunks',
    'sub_chord seq first_rise_ms last_rise_ms last_set_ms satellite_ids columns',
    'sub_chord seq',
  ),
  table(
    'handoffs',
    'time_ms seq sub_chord kind from_id to_id reason messages keys_moved',
    'time_ms seq',
  ),
  table('ring_links', 'time_ms seq sub_chord node successor', 'time_ms seq'),
  table('ring_snapshots', 'time_ms links', 'time_ms'),
  table(
    'lookups',
    'id time_ms sub_chord origin key outcome reason value latency_ms direct_ms hop_count hops',
    'id',
  ),
  table('events', 'time_ms seq details', 'time_ms seq'),
  table('loads', 'satellite_id sent received relayed served_s records', 'satellite_id'),
  table('journal_volumes', 'shelf start entries', 'shelf start'),
];
