import { Command, Option } from 'commander';
import { packagePath } from '../common/package-path.ts';
import { databaseOption, notEmpty, wholeNumberUpTo, withStore } from './options.ts';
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
    .addOption(databaseOption())
    .addOption(logLevel)
    .action(serveScenario);
}

async function serveScenario(
  scenario: string | undefined,
  options: ServeOptions & { readonly db: string },
): Promise<void> {
  const { loadScenarioFile } = await import('../twin/scenario-file.ts');
  const run = await loadScenarioFile(
    scenario ?? packagePath('scenarios', `${DEFAULT_SCENARIO}.yaml`),
  );

  const { serveUntilStopped } = await import('./serving.ts');
  await withStore(options.db, { create: true }, (store) => serveUntilStopped(store, run, options));
}
