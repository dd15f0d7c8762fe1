import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULTS, LIMITS } from '../analysis/markov/limits.ts';
import type { Sampling } from '../analysis/markov/report.ts';
import type { NamedRing } from '../analysis/markov/rings.ts';
import { InputError } from '../common/errors.ts';
import { parseTime } from '../common/time.ts';
import { PARTS, type Part, printMarkov } from './markov-report.ts';
import { databaseOption, notEmpty } from './options.ts';
import { formatOption } from './output.ts';
import { type RecordedOptions, readRecording, runIdArgument } from './recorded.ts';

interface Options extends RecordedOptions, Sampling {
  readonly ids?: string;
  readonly nodes?: number;
  readonly bits?: number;
  readonly subChord?: string;
  readonly at?: string;
  readonly node?: string;
  readonly show?: Part;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function markovCommand(): Command {
  const show = new Option('--show <part>', 'one part alone, in full (CSV: nodes unless given)');
  return new Command('markov')
    .description('model a ring as a Markov chain: its best shared nodes, hops and delays')
    .addArgument(runIdArgument().argOptional())
    .option('--sub-chord <name>', 'which ring of the run (default: the main chord)', notEmpty)
    .option('--at <time>', "when, in the run (default: the run's start)")
    .option('--ids <list>', 'a ring of these ids, such as 0,1,3')
    .option('--nodes <count>', 'a ring of so many random ids', wholeNumber(1, LIMITS.nodes))
    .option(
      '--bits <count>',
      `the width of those ids (default: ${DEFAULTS.bits})`,
      wholeNumber(1, LIMITS.bits),
    )
    .option('--seed <number>', 'for ids and lookups', wholeNumber(0, LIMITS.seed), DEFAULTS.seed)
    .option(
      '--lookups <count>',
      'how many to simulate',
      wholeNumber(1, LIMITS.lookups),
      DEFAULTS.lookups,
    )
    .option('--hop-ms <ms>', "a message's mean delay", wholeNumber(1, LIMITS.hopMs), DEFAULTS.hopMs)
    .addOption(show.choices(PARTS))
    .option('--node <name>', "show this node's row of the matrix", notEmpty)
    .addOption(databaseOption())
    .addOption(formatOption())
    .action(model);
}

function checkChoice(runId: number | undefined, options: Options): void {
  const { ids, nodes, bits, subChord, at, node, show = 'matrix' } = options;
  if ([runId, ids, nodes].filter((way) => way !== undefined).length !== 1) {
    throw new InputError("name the ring in one way: by a run's id, by --ids or by --nodes");
  }
  if (runId !== undefined && bits !== undefined) {
    throw new InputError(`--bits: a run's ids always have ${DEFAULTS.bits} bits`);
  }
  if (runId === undefined && (subChord ?? at) !== undefined) {
    throw new InputError(`${subChord === undefined ? '--at' : '--sub-chord'}: needs a run's id`);
  }
  if (node !== undefined && show !== 'matrix') {
    throw new InputError(`--node: picks a row of the matrix, which --show ${show} leaves out`);
  }
}

async function ringOfRun(runId: number, options: Options): Promise<NamedRing> {
  const { recordedRing } = await import('../analysis/markov/rings.ts');
  const { checkInRun, findSubChord } = await import('../api/in-run.ts');
  const { db, subChord = null, at } = options;
  const askedMs = at === undefined ? null : Math.round(parseTime(at, '--at'));

  return readRecording(db, runId, (recording) => {
    const { scenario, span } = recording;
    if (subChord !== null) findSubChord(scenario, subChord, '--sub-chord');
    const timeMs = checkInRun(askedMs ?? span.fromMs, span, '--at');
    return recordedRing(recording, { subChord, timeMs }, '--sub-chord');
  });
}

async function givenRing(options: Options): Promise<NamedRing> {
  const { drawnRing, ringOfIds } = await import('../analysis/markov/rings.ts');
  const { ids = '', nodes, bits = DEFAULTS.bits, seed } = options;
  if (nodes === undefined) return ringOfIds(ids, bits, '--ids');
  return drawnRing(nodes, bits, seed, '--nodes');
}

async function model(runId: number | undefined, options: Options): Promise<void> {
  checkChoice(runId, options);
  const ring = await (runId === undefined ? givenRing(options) : ringOfRun(runId, options));

  const { reportOn, withRows } = await import('../analysis/markov/report.ts');
  const { node, format } = options;
  const part = node === undefined ? options.show : 'matrix';
  const report = withRows(reportOn(ring, options), { matrix: part === 'matrix', node }, '--node');
  printMarkov(report, format, part);
}
