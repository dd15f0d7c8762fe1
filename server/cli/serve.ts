import { Command, Option } from 'commander';
import { packagePath } from '../common/package-path.ts';
import { readTextFile } from '../common/text.ts';
import { databaseOption, notEmpty, wholeNumberUpTo, withStore } from './options.ts';
import { warn } from './output.ts';
import type { ServeOptions } from './serving.ts';

const DEFAULT_SCENARIO = 'barcelona-cairo';
const DEFAULT_PORT = 8420;
const HIGHEST_PORT = 65_535;

export function serveCommand(): Command {
  const port = wholeNumberUpTo(HIGHEST_PORT, `a whole number from 0 to ${HIGHEST_PORT}`);
  const logLevel = new Option('--log-level <level>', 'info adds a line for each request')
    .choices(['silent', 'error', 'warn', 'info'])
    .default('warn');

  return new Command('serve')
    .description('serve the globe and the API')
    .argument('[scenario]', `a file or a bundled name (default: ${DEFAULT_SCENARIO})`)
    .option('--port <n>', 'the port; 0 takes any free one', port, DEFAULT_PORT)
    .option('--host <address>', 'the address to listen on', notEmpty, '127.0.0.1')
    .option(
      '--token-file <file>',
      'holds the token to require (default: $SKYCHORD_TOKEN)',
      notEmpty,
    )
    .addOption(databaseOption())
    .addOption(logLevel)
    .action(serveScenario);
}

async function serveScenario(
  scenario: string | undefined,
  options: Omit<ServeOptions, 'token'> & { readonly db: string; readonly tokenFile?: string },
): Promise<void> {
  const token = await givenToken(options.tokenFile);
  const { loadScenarioFile } = await import('../twin/scenario-file.ts');
  const run = await loadScenarioFile(
    scenario ?? packagePath('scenarios', `${DEFAULT_SCENARIO}.yaml`),
  );

  const { serveUntilStopped } = await import('./serving.ts');
  await withStore(options.db, { create: true }, (store) =>
    serveUntilStopped(store, run, { ...options, token }),
  );
}

/** An empty one is refused, lest a server that was meant to have a token start without. */
async function givenToken(file: string | undefined): Promise<string | null> {
  const { checkToken } = await import('../api/token.ts');
  if (file !== undefined) return checkToken(readTextFile(file, warn), file);

  const { SKYCHORD_TOKEN: text } = process.env;
  return text === undefined ? null : checkToken(text, 'SKYCHORD_TOKEN');
}
