import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { deflateRawSync, gunzipSync, gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { runFilePart } from '../../../../server/store/run-file/export-run.ts';
import { importRun } from '../../../../server/store/run-file/import-run.ts';
import { startApi } from '../../../support/api.ts';
import { DATABASE, END_MS, openFormat1, RUN_FILE, START_MS } from '../../../support/format-1.ts';
import { madeUpResult, madeUpRun, openStore } from '../../../support/made-up-run.ts';
import { scratchFile } from '../../../support/scratch.ts';
import { connect, iso } from '../stream/harness.ts';

const SIGNATURE = 'skychord-run 1\n';
const AT = 'at=2022-06-17T00:05:00Z';

const upload = (api, body) => api.call('/run-imports', { method: 'POST', body });

/** The status and the bytes of every GET under a run, and of each node and lookup, without its id. */
async function answersOf(api, id) {
  const { paths } = await api.get('/openapi.json');
  const [{ time, to, subChord }] = (await api.get(`/runs/${id}/handoffs?kind=handoff`)).handoffs;
  const site = `subChord=${encodeURIComponent(subChord)}`;
  const queries = {
    outlook: `${AT}&${site}`,
    markov: `${AT}&lookups=20`,
    probe: `${AT}&origin=Suva%231&key=sensor-7`,
    track: `satellite=${to}&from=2022-06-17&to=${time}`,
    'handoffs/details': `at=${time}&${site}`,
    'passes/details': `at=${time}&${site}&satellite=${to}`,
  };

  const routes = Object.entries(paths)
    .filter(([path, { get }]) => path.startsWith('/runs/{id}') && get)
    // One needs a mobile sub-chord, and the other a second run.
    .filter(([path]) => !/(field|comparison)$/.test(path))
    .map(([path, { get }]) => {
      const route = path.slice('/runs/{id}/'.length);
      const needsTime = get.parameters.some(({ name, required }) => name === 'at' && required);
      const filled = route.replace('{lookupId}', 1).replace(/\{\w+\}/, to);
      return `${filled}?${queries[route] ?? (needsTime ? AT : '')}`;
    });
  routes.push(`nodes/Suva%231?${AT}`, `keys?at=${iso(END_MS)}`, 'lookups/20');

  const answers = {};
  for (const route of routes) {
    const answer = await api.call(`/runs/${id}/${route}`);
    const text = Buffer.from(await answer.arrayBuffer()).toString('latin1');
    expect(answer.status, `${route}: ${text.slice(0, 200)}`).toBe(200);
    answers[route] = text.replace(`{"id":${id},"name"`, '{"name"').replaceAll(`run-${id}`, 'run');
  }
  return answers;
}

async function streamOf(api, runId) {
  const socket = connect({ port: new URL(api.url).port });
  const { result } = await socket.emitWithAck('describe', { runId });
  const segments = [];
  await new Promise((resolve) => {
    socket.on('segment', (segment, next) => {
      segments.push(segment);
      if (segment.to === iso(END_MS)) resolve();
      else next();
    });
    socket.emit('watch', { runId, time: iso(START_MS), speed: 1000 }, () => {});
  });
  return { description: { ...result, id: null }, segments };
}

/** Every row that a run has in any table, without its id. */
function rowsOf(file, runId) {
  const database = new Sqlite(file, { readonly: true });
  const tables = database
    .prepare(
      `SELECT tables.name FROM sqlite_schema AS tables, pragma_table_info(tables.name) AS columns
       WHERE tables.type = 'table' AND columns.name = 'run_id'`,
    )
    .pluck()
    .all();
  const rows = tables.map((table) => {
    const all = database.prepare(`SELECT * FROM ${table} WHERE run_id = ?`).raw().all(runId);
    return [table, all.map((row) => JSON.stringify(row.slice(1))).sort()];
  });
  database.close();
  return Object.fromEntries(rows);
}

/** The fixture with its frames changed, and every checksum right. */
function rewritten(change) {
  const frames = [];
  for (let offset = SIGNATURE.length; offset < RUN_FILE.length; ) {
    const end = offset + 4 + RUN_FILE.readUInt32BE(offset);
    frames.push(JSON.parse(gunzipSync(RUN_FILE.subarray(offset + 4, end))));
    offset = end;
  }
  change(Object.fromEntries(frames.map(({ table, rows }) => [table, rows])), frames);

  const packed = frames.flatMap((frame) => {
    const bytes = gzipSync(JSON.stringify(frame));
    const length = Buffer.alloc(4);
    length.writeUInt32BE(bytes.length);
    return [length, bytes];
  });
  return Buffer.concat([Buffer.from(SIGNATURE), ...packed]);
}

const withCell = (table, column, value) =>
  rewritten((tables) => tables[table][0].splice(column, 1, value));

test('the fixtures of format 1 are as they were written', () => {
  const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex').slice(0, 16);
  expect([DATABASE, RUN_FILE].map(hashOf)).toEqual(['1fdb6886e6c7b439', '95127f4ba8285a12']);
});

test('format 1 opens as a database and as a file, and every answer survives a round trip', async () => {
  const [home, elsewhere] = [await startApi({ store: openFormat1() }), await startApi()];
  const { summary } = await home.get('/runs/1');
  expect(summary.digest).toMatch(/^15fcafea16de57fe/);
  expect((await home.get('/runs/1/events?kind=fault')).events).toHaveLength(3);
  expect((await home.get('/runs/1/events?kind=merge')).events).toHaveLength(3);
  expect((await home.get('/runs/1/lookups?outcome=found')).lookups).toHaveLength(20);

  const exported = await (await home.call('/runs/1/exports/run')).arrayBuffer();
  const imported = await upload(elsewhere, exported);
  expect(imported.status).toBe(201);
  expect(await imported.json()).toMatchObject({ id: 2, name: 'Format 1', status: 'done' });

  const answers = await answersOf(home, 1);
  expect(Object.keys(answers).length).toBeGreaterThan(35);
  expect(await answersOf(elsewhere, 2)).toEqual(answers);

  const stream = await streamOf(home, 1);
  expect(stream.segments.flatMap(({ events }) => events.lookups)).toHaveLength(20);
  expect(await streamOf(elsewhere, 2)).toEqual(stream);

  expect(await (await upload(elsewhere, RUN_FILE)).json()).toMatchObject({ id: 3 });
  expect(rowsOf(elsewhere.store.file, 3)).toEqual(rowsOf(home.store.file, 1));

  const refused = await upload(elsewhere, RUN_FILE.subarray(0, 9000));
  expect(await refused.json()).toMatchObject({
    status: 400,
    detail: 'the body is cut short, after 9000 bytes; nothing was imported',
  });
});

test('a table that fills several frames arrives whole, and stands in for no other run', () => {
  const store = openStore();
  const [first] = madeUpResult.handoffs;
  const handoffs = Array.from({ length: 12_000 }, (_, messages) => ({ ...first, messages }));
  const runId = store.addRun(madeUpRun, 'original');
  store.finish(runId, { ...madeUpResult, handoffs });

  const parts = [runFilePart(store.file, runId, null)];
  while (parts.at(-1).next) parts.push(runFilePart(store.file, runId, parts.at(-1).next));
  const copyId = importRun(store.file, Buffer.concat(parts.map(({ bytes }) => bytes)), 'file');

  const rows = rowsOf(store.file, copyId);
  expect(rows.handoffs).toHaveLength(12_000);
  expect(rows).toEqual(rowsOf(store.file, runId));
  expect(store.findDone('original')).toBe(runId);
});

test.each([
  ['is not a Skychord run file', () => Buffer.alloc(0)],
  ['is not a Skychord run file', () => DATABASE],
  ['newer Skychord (format 2;', () => Buffer.from('skychord-run 2\nanything')],
  ['is cut short', () => RUN_FILE.subarray(0, -1)],
  ['is cut short', () => rewritten((_, frames) => frames.pop())],
  ['more follows', () => Buffer.concat([RUN_FILE, RUN_FILE])],
  ['is damaged after byte', () => RUN_FILE.map((byte, at) => (at === 20_000 ? byte ^ 1 : byte))],
  ['is damaged after byte', () => rewritten((_, frames) => frames.splice(4, 1))],
  ['no known table', () => rewritten((_, all) => Object.assign(all[4], { table: 'catalogues' }))],
  ['handoffs.sub_chord: the run has no such sub-chord', () => withCell('handoffs', 2, 'Atlantis')],
  ['loads.satellite_id: the run has no such satellite', () => withCell('loads', 0, 5)],
  ['run_inputs.scenario', () => withCell('run_inputs', 0, '{}')],
  ['events.details', () => withCell('events', 2, '{"kind":"other"}')],
  ['lookups.hops', () => withCell('lookups', 11, deflateRawSync('[1]').toString('base64'))],
  ['pass_chunks', () => withCell('pass_chunks', 6, deflateRawSync('').toString('base64'))],
  ['journal_volumes.entries', () => withCell('journal_volumes', 2, 'AAAA')],
  ['middle of an entry', () => withCell('journal_volumes', 2, gzipSync('\0').toString('base64'))],
])('a file is refused before any database is made: %s', (cause, make) => {
  const file = scratchFile('new.db');
  expect(() => importRun(file, make(), 'file')).toThrow(cause);
  expect(existsSync(file)).toBe(false);
});

test('a fault that shows only while writing leaves the database as it was', () => {
  const file = scratchFile('kept.db', DATABASE);
  const repeated = rewritten(({ loads }) => loads.push(loads[0]));

  expect(() => importRun(file, repeated, 'file')).toThrow(/is damaged: .*nothing was imported/);
  expect(readFileSync(file).equals(DATABASE)).toBe(true);
});

function withScenario(change) {
  return rewritten(({ run_inputs: [row] }) => {
    const scenario = JSON.parse(row[0]);
    change(scenario);
    row[0] = JSON.stringify(scenario);
  });
}

test('a run past the limits on work and on patterns imports and opens, but not one too large', () => {
  const store = openStore();
  const name = '*'.repeat(101);
  const laborious = withScenario((scenario) => {
    scenario.durationS = 300 * 86_400;
    scenario.chord.stabilizeEveryS = 1;
    scenario.constellation = { elements: 'some.tle', select: { name } };
  });
  const { scenario } = store.open(importRun(store.file, laborious, 'file'));
  expect(scenario).toMatchObject({ durationS: 25_920_000, constellation: { select: { name } } });

  const huge = withScenario((scenario) => {
    const [first] = scenario.subChords;
    scenario.subChords = Array.from({ length: 2001 }, () => first);
  });
  expect(() => importRun(store.file, huge, 'file')).toThrow('is past a limit');
});
