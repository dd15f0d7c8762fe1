// What a run was made from, and how its result goes into the database.
import type { Database } from 'better-sqlite3';
import type { Gateway, RunResult, RunSummary } from '../twin/run-result.ts';
import type { Scenario } from '../twin/scenario.ts';
import { StoredEvents } from './events.ts';
import { StoredHandoffs } from './handoffs.ts';
import { StoredJournal } from './journal.ts';
import { StoredLoads } from './loads.ts';
import { packLookup, StoredLookups } from './lookups.ts';
import { packJson, unpackJson } from './packed-json.ts';
import type { PackedRun } from './packed-run.ts';
import { packPasses } from './pass-chunk.ts';
import { StoredPasses } from './passes.ts';
import { recordedScenarioSchema } from './recorded-scenario.ts';
import { StoredRingLinks, snapshotsOf } from './ring-links.ts';

/** The small parts of a run. */
export interface RunDetails {
  readonly scenario: Scenario;
  /** Null until the run is done. */
  readonly summary: RunSummary | null;
  /** Those about the input, then the twin's. */
  readonly warnings: readonly string[];
}

export function writeInput(database: Database, runId: number, run: PackedRun): void {
  const { scenario, warnings, elementSets } = run;
  database
    .prepare('INSERT INTO run_inputs VALUES (?, ?, ?, ?)')
    .run(runId, JSON.stringify(scenario), JSON.stringify(warnings), elementSets);
}

/** Packs now and returns the function that writes, so that the write lock is held briefly. */
export function prepareResult(database: Database, runId: number, result: RunResult): () => void {
  const subChords = readDetails(database, runId).scenario.subChords.map(({ name }) => name);
  const passChunks = result.passes.map(packPasses);
  const snapshots = snapshotsOf(result.ringLinks);
  const lookups = result.lookups.map(packLookup);
  const gateways = packJson(result.gateways);

  return () => {
    database
      .prepare('INSERT INTO run_results VALUES (?, ?, ?, ?)')
      .run(runId, JSON.stringify(result.summary), JSON.stringify(result.warnings), gateways);
    new StoredPasses(database, runId, subChords).write(passChunks);
    new StoredHandoffs(database, runId).write(result.handoffs);
    new StoredRingLinks(database, runId).write(result.ringLinks, snapshots);
    new StoredLookups(database, runId).write(lookups);
    new StoredEvents(database, runId).write(result.events);
    new StoredLoads(database, runId).write(result.loads);
    new StoredJournal(database, runId).write(result.journal);
  };
}

export function readDetails(database: Database, runId: number): RunDetails {
  const row = readRow<Record<'scenario' | 'summary' | 'inputWarnings' | 'warnings', string>>(
    database,
    runId,
    `scenario, coalesce(summary, 'null') AS summary, run_inputs.warnings AS inputWarnings,
     coalesce(run_results.warnings, '[]') AS warnings`,
  );
  return {
    // Parsed again, to give defaults to the settings that are newer than the recording.
    scenario: recordedScenarioSchema.parse(JSON.parse(row.scenario)),
    summary: JSON.parse(row.summary),
    warnings: [...JSON.parse(row.inputWarnings), ...JSON.parse(row.warnings)],
  };
}

export function readPackedElementSets(database: Database, runId: number): Buffer {
  return readRow<{ sets: Buffer }>(database, runId, 'element_sets AS sets').sets;
}

export function readGateways(database: Database, runId: number): Gateway[] {
  return unpackJson(readRow<{ gateways: Buffer }>(database, runId, 'gateways').gateways);
}

function readRow<Row>(database: Database, runId: number, fields: string): Row {
  const row = database
    .prepare<[number], Row>(
      `SELECT ${fields} FROM run_inputs LEFT JOIN run_results USING (run_id) WHERE run_id = ?`,
    )
    .get(runId);
  if (!row) throw new Error(`Run ${runId} is not in the database`);
  return row;
}
