import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { InputError } from '../../../server/common/errors.ts';
import { openDatabase } from '../../../server/store/database.ts';
import { scratchFile, scratchFolder } from '../../support/scratch.ts';

function expectRefusedUntouched(file, message) {
  const before = readFileSync(file);
  expect(() => openDatabase(file, { create: true })).toThrow(InputError);
  expect(() => openDatabase(file, { create: true })).toThrow(message);
  expect(readFileSync(file).equals(before)).toBe(true);
}

test('a new database has its folder made, and is marked, versioned and in WAL mode', () => {
  const file = path.join(scratchFolder(), 'not', 'yet', 'runs.db');
  openDatabase(file, { create: true }).close();

  // The offsets are those of SQLite's file header.
  const header = readFileSync(file);
  expect(header.toString('ascii', 68, 72)).toBe('SkyC');
  expect(header.readUInt32BE(60)).toBe(1);
  expect(header[18]).toBe(2);
});

test('an empty file, as mktemp leaves it, becomes a database', () => {
  const database = openDatabase(scratchFile('runs.db', ''), { create: true });
  expect(database.prepare('SELECT * FROM runs').all()).toEqual([]);
  database.close();
});

test('a reader does not create a missing database', () => {
  const file = scratchFile('runs.db');
  expect(() => openDatabase(file, { create: false })).toThrow(`${file}: there is no database`);
  expect(existsSync(file)).toBe(false);
});

test('a database of a newer format is refused untouched', () => {
  const file = scratchFile('runs.db');
  const database = openDatabase(file, { create: true });
  database.pragma('user_version = 99');
  database.close();

  expectRefusedUntouched(file, 'newer Skychord (format 99');
});

test("another program's database is refused untouched", () => {
  const file = scratchFile('other.db');
  new Sqlite(file).exec('CREATE TABLE runs (distance)').close();

  expectRefusedUntouched(file, 'is not a Skychord database');
});

test.each(['\n', 'start: 2022-06-17\n'.repeat(50)])('text is refused untouched (%#)', (text) => {
  expectRefusedUntouched(scratchFile('plan.yaml', text), 'is not a Skychord database');
});

test('a folder, and a path through a file, are said to be no place for a database', () => {
  expect(() => openDatabase(scratchFolder(), { create: true })).toThrow('is not a file');

  const throughFile = path.join(scratchFile('a', 'text'), 'runs.db');
  expect(() => openDatabase(throughFile, { create: true })).toThrow(InputError);
});

test('a database from before format 1 had a journal is refused untouched', () => {
  const file = scratchFile('runs.db');
  openDatabase(file, { create: true }).exec('DROP TABLE journal_volumes').close();

  expectRefusedUntouched(file, 'move or delete it, or name another database with --db');
});
