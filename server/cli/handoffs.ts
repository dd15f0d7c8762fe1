import { Command } from 'commander';
import { InputError } from '../common/errors.ts';
import type { Store } from '../store/store.ts';
import type { Handoff } from '../twin/run-result.ts';
import { databaseOption, wholeNumberUpTo, withStore } from './options.ts';
import { type Format, formatOption, print } from './output.ts';

interface Options {
  readonly db: string;
  readonly format: Format;
}

export function handoffsCommand(): Command {
  const runId = wholeNumberUpTo(Number.MAX_SAFE_INTEGER, 'the number that `run` printed');
  return new Command('handoffs')
    .description('list the handoffs of a recorded run')
    .argument('<run-id>', 'as printed by `run`', runId)
    .addOption(databaseOption())
    .addOption(formatOption())
    .action(listHandoffs);
}

async function listHandoffs(runId: number, { db, format }: Options): Promise<void> {
  const { handoffView, handoffViewSchema } = await import('../api/handoff-view.ts');
  const recorded = await withStore(db, { create: false }, (store) => readHandoffs(store, runId));

  const handoffs = recorded.map(handoffView);
  const columns = handoffViewSchema.keyof().options;
  print(format, { document: { handoffs }, columns, rows: handoffs });
}

async function readHandoffs(store: Store, runId: number): Promise<Handoff[]> {
  const run = store.run(runId);
  if (!run) {
    const [latest] = store.runs(1).items;
    const hint = latest ? `the latest is ${latest.id}` : 'it holds none yet';
    throw new InputError(`${store.file} has no run ${runId}; ${hint}`);
  }

  const { describeNotDone } = await import('../store/store.ts');
  const recording = store.open(runId);
  if (!recording) throw new InputError(describeNotDone(run));
  return recording.handoffsIn({ fromMs: -Infinity, toMs: Infinity });
}
