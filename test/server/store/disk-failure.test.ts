import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { failureReason } from '../../../server/jobs/failure.ts';

function errorOf(sql) {
  const database = new Sqlite(':memory:');
  try {
    database.exec(sql);
  } catch (error) {
    return error;
  } finally {
    database.close();
  }
}

test('a run that finds the database full says so, but other errors keep their text back', () => {
  const full = errorOf('PRAGMA max_page_count = 2; CREATE TABLE t AS SELECT zeroblob(100000)');

  expect(failureReason(full)).toMatch(/^the disk that holds the database is full;/);
  expect(failureReason(errorOf('SELECT * FROM private'))).toMatch(/^an internal error/);
});
