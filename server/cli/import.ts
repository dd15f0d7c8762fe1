import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { InputError, messageOf } from '../common/errors.ts';
import { databaseOption } from './options.ts';
import { formatOption, print } from './output.ts';
import type { RecordedOptions } from './recorded.ts';

export function importCommand(): Command {
  return new Command('import')
    .description('add the run of a run file to the database')
    .argument('<file>', 'as written by `export RUN-ID run`')
    .addOption(databaseOption())
    .addOption(formatOption())
    .action(importFile);
}

async function importFile(file: string, { db, format }: RecordedOptions): Promise<void> {
  const { importRun } = await import('../store/run-file/import-run.ts');
  const imported = { runId: importRun(db, contentOf(file), file) };
  print(format, { document: imported, columns: ['runId'], rows: [imported] });
}

function contentOf(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new InputError(`${file}: cannot read the file: ${messageOf(error)}`);
  }
}
