#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../common/errors.ts';
import { VERSION } from '../common/version.ts';
import { describeDiskFailure } from '../store/disk-failure.ts';
import { describeLockout } from '../store/lockout.ts';
import { tuneEngine } from './engine.ts';
import { printable } from './output.ts';

const EXIT_FAULT = 1;
const EXIT_BAD_INPUT = 2;

/** In the order of the help. Loading them all would take longer than the light ones do to run. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['serve', async () => (await import('./serve.ts')).serveCommand()],
  ['run', async () => (await import('./run.ts')).runCommand()],
  ['handoffs', async () => (await import('./handoffs.ts')).handoffsCommand()],
  ['events', async () => (await import('./events.ts')).eventsCommand()],
  ['lookups', async () => (await import('./lookups.ts')).lookupsCommand()],
  ['loads', async () => (await import('./loads.ts')).loadsCommand()],
  ['export', async () => (await import('./export.ts')).exportCommand()],
  ['import', async () => (await import('./import.ts')).importCommand()],
  ['sweep', async () => (await import('./sweep.ts')).sweepCommand()],
  ['worker', async () => (await import('./worker.ts')).workerCommand()],
  ['markov', async () => (await import('./markov.ts')).markovCommand()],
  ['experiment', async () => (await import('./experiment.ts')).experimentCommand()],
  ['passes', async () => (await import('./passes.ts')).passesCommand()],
  ['coverage', async () => (await import('./coverage.ts')).coverageCommand()],
  ['track', async () => (await import('./track.ts')).trackCommand()],
  ['elements', async () => (await import('./elements.ts')).elementsCommand()],
  ['planes', async () => (await import('./planes.ts')).planesCommand()],
  ['fetch', async () => (await import('./fetch.ts')).fetchCommand()],
]);

/** @param firstWord If it names no command, all are loaded, for the help or for a suggestion. */
async function createProgram(firstWord: string): Promise<Command> {
  const program = new Command('skychord')
    .description('A digital twin of a satellite constellation and of the IoT network over it')
    .version(VERSION)
    .exitOverride()
    // Commander puts its suggestion on a line of its own.
    .configureOutput({ outputError: (text) => printError(text.trim().replaceAll('\n', ' ')) });

  const named = COMMANDS.get(firstWord);
  const loading = (named ? [named] : [...COMMANDS.values()]).map((load) => load());
  for (const command of await Promise.all(loading)) {
    program.addCommand(command.copyInheritedSettings(program));
  }
  return program;
}

function printError(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Returns the exit code. */
function report(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (error instanceof InputError) {
    printError(`error: ${error.message}`);
    return EXIT_BAD_INPUT;
  }

  const cause = describeDiskFailure(error) ?? describeLockout(error);
  if (cause === null) console.error(error);
  else printError(`error: ${cause}`);
  return EXIT_FAULT;
}

/** A reader that has seen enough, such as `head`, is no error. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  printError(`error: cannot write the output: ${error.message}`);
  process.exitCode = EXIT_FAULT;
}

tuneEngine();
process.stdout.on('error', onOutputError);
process.stderr.on('error', () => {
  // There is nowhere left to report it, and the work itself can go on.
});

try {
  const program = await createProgram(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  // process.exit() would cut off output that a slow reader has yet to take.
  process.exitCode = report(error);
}
