#!/usr/bin/env node
// Commands import SQLite, Express and the twin only when they run, so that the light ones start fast.
import { Command, CommanderError } from 'commander';
import { InputError } from '../common/errors.ts';
import { VERSION } from '../common/version.ts';
import { elementsCommand } from './elements.ts';
import { handoffsCommand } from './handoffs.ts';
import { printable } from './output.ts';
import { passesCommand } from './passes.ts';
import { runCommand } from './run.ts';
import { serveCommand } from './serve.ts';

const EXIT_FAULT = 1;
const EXIT_BAD_INPUT = 2;

function createProgram(): Command {
  const program = new Command('skychord')
    .description('A digital twin of a satellite constellation and of the IoT network over it')
    .version(VERSION)
    .exitOverride()
    // Commander puts its suggestion on a line of its own.
    .configureOutput({ outputError: (text) => printError(text.trim().replaceAll('\n', ' ')) });

  const commands = [serveCommand, runCommand, handoffsCommand, passesCommand, elementsCommand];
  for (const create of commands) program.addCommand(create().copyInheritedSettings(program));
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
  console.error(error);
  return EXIT_FAULT;
}

/** A reader that has seen enough, such as `head`, is no error. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  printError(`error: cannot write the output: ${error.message}`);
  process.exitCode = EXIT_FAULT;
}

process.stdout.on('error', onOutputError);
process.stderr.on('error', () => {
  // There is nowhere left to report it, and the work itself can go on.
});

try {
  await createProgram().parseAsync();
} catch (error) {
  // process.exit() would cut off output that a slow reader has yet to take.
  process.exitCode = report(error);
}
