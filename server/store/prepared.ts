import type { Database, Statement } from 'better-sqlite3';

const kept = new WeakMap<Database, Map<string, Statement>>();

/** For what every request asks: compiling such a statement takes longer than running it. */
export function prepared<Values extends unknown[], Row>(
  database: Database,
  sql: string,
): Statement<Values, Row> {
  const statements = kept.get(database) ?? new Map();
  kept.set(database, statements);
  if (!statements.has(sql)) statements.set(sql, database.prepare(sql));
  return statements.get(sql);
}
