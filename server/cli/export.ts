import { once } from 'node:events';
import { type FileHandle, open, rm, writeFile } from 'node:fs/promises';
import { Argument, Command } from 'commander';
import type { Chunk, Export, Queries } from '../api/routes/exports/export.ts';
import { InputError, messageOf } from '../common/errors.ts';
import { databaseOption, notEmpty } from './options.ts';
import { readRecording, runIdArgument } from './recorded.ts';

const LISTS = ['passes', 'handoffs', 'lookups', 'gaps', 'events', 'loads'];

interface ExportOptions extends Record<string, string | undefined> {
  readonly db: string;
  readonly output?: string;
}

export function exportCommand(): Command {
  const what = new Argument('<what>', 'a list, a map, a 3D scene or the whole run');
  return new Command('export')
    .description('write a recorded run as CSV, JSON, GeoJSON, CZML or a run file')
    .addArgument(runIdArgument())
    .addArgument(what.choices([...LISTS, 'geojson', 'czml', 'run']))
    .addOption(databaseOption())
    .option('-o, --output <file>', 'a new file to write, instead of standard output', notEmpty)
    .option('--from <time>', 'the start of the span')
    .option('--to <time>', 'the end of the span')
    .option('--format <format>', 'lists: csv (the default) or json')
    .option('--sub-chord <name>', 'lists: only those of this sub-chord')
    .option('--satellite <number>', 'lists: only those of this satellite')
    .option('--kind <kind>', 'handoffs, events and gaps: only this kind')
    .option('--outcome <outcome>', 'lookups: found, missing or failed')
    .option('--key <key>', 'lookups: only those of this key')
    .option('--satellites <choice>', 'geojson and czml: all, serving, or numbers with commas')
    .option('--at <time>', 'geojson: the time of the footprints')
    .option('--mask <deg>', "geojson: the footprints' elevation")
    .action(exportRun);
}

async function exportRun(runId: number, what: string, options: ExportOptions): Promise<void> {
  const { db, output, mask, ...filters } = options;
  if (what === 'run' && output === undefined && process.stdout.isTTY) {
    throw new InputError('a run file is not text; name a file with --output');
  }

  const { EXPORTS } = await import('../api/routes/exports/index.ts');
  const [exported] = EXPORTS.filter(({ name }) => name === what);
  const given = mask === undefined ? filters : { ...filters, maskDeg: mask };
  const parameters = await checkOptions(exported, given);

  await readRecording(db, runId, (recording, store) => {
    const queries: Queries = {
      async ask(query, question) {
        const answer = await query.answer(question, store);
        // A run that was deleted meanwhile gives a short answer, and no error.
        if (!store.open(runId)) throw new InputError(`run ${runId} was deleted during the export`);
        return answer;
      },
    };
    const { content } = exported.open(recording, parameters, queries);
    return output === undefined ? printAll(content) : saveAll(content, output);
  });
}

async function checkOptions(
  { name, parameters }: Export,
  given: object,
): Promise<Record<string, unknown>> {
  const stray = Object.keys(given).find((key) => !(key in parameters.shape));
  if (stray) throw new InputError(`${flagOf(stray)}: does not apply to ${name}`);

  const { check } = await import('../common/schema-problem.ts');
  const checked = check(parameters, given);
  if ('value' in checked) return checked.value;
  throw new InputError(`${flagOf(String(checked.problem.path[0]))}: ${checked.problem.message}`);
}

function flagOf(parameter: string): string {
  const words = parameter.replace(/Deg$/, '').replace(/[A-Z]/g, '-$&');
  return `--${words.toLowerCase()}`;
}

async function printAll(content: AsyncIterable<Chunk>): Promise<void> {
  for await (const chunk of content) {
    if (process.stdout.write(chunk)) continue;
    try {
      await once(process.stdout, 'drain');
    } catch {
      // The program reports errors of its output in one place.
      return;
    }
  }
}

/** Never replaces a file, which might be the database, and leaves none if it fails. */
async function saveAll(content: AsyncIterable<Chunk>, file: string): Promise<void> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(file, 'wx');
    await writeFile(handle, content);
    await handle.close();
  } catch (error) {
    await handle?.close();
    if (handle) await rm(file);

    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    const cause = error.code === 'EEXIST' ? 'it exists already' : messageOf(error);
    throw new InputError(`--output: cannot write ${file}: ${cause}`);
  }
}
