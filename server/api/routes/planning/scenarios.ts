import { z } from 'zod';
import { quote } from '../../../common/schema-problem.ts';
import bundledScenarios from '../../../jobs/queries/bundled-scenarios.ts';
import loadBundled from '../../../jobs/queries/load-bundled.ts';
import type { PackedRun } from '../../../store/packed-run.ts';
import { takePage } from '../../../store/page.ts';
import { bundledNames } from '../../../twin/bundled.ts';
import { cursorOf, nextCursorSchema, pageParameters } from '../../parameters.ts';
import { Problem } from '../../problem.ts';
import { defineRoute, NO_PARAMETERS, type Services } from '../../route.ts';
import { accept, BUSY_PROBLEMS, QUEUE_PROBLEMS } from './accept.ts';
import { runSchema } from './run-view.ts';
import { templateOf, templateSchema } from './template.ts';

const SCENARIO_PROBLEMS = { 404: 'There is no such bundled scenario' };

const scenarioParameters = z.object({ name: z.string().describe("A bundled scenario's name") });

const bundledScenarioSchema = z.object({
  name: z.string(),
  title: z.string(),
  description: z.string(),
  commandLineOnly: z.boolean().describe('It downloads its elements, which the server never does'),
});

export type BundledScenarioView = z.output<typeof bundledScenarioSchema>;

export const listScenarios = defineRoute(
  {
    method: 'get',
    path: '/scenarios',
    operationId: 'listScenarios',
    summary: 'List the bundled scenarios',
    params: NO_PARAMETERS,
    query: z.strictObject({
      commandLineOnly: z
        .enum(['true', 'false'])
        .optional()
        .describe('`false` for those that the server can run'),
      ...pageParameters,
    }),
    answer: z.object({ scenarios: z.array(bundledScenarioSchema), next: nextCursorSchema }),
    problems: BUSY_PROBLEMS,
  },
  async ({ query: { commandLineOnly, limit, cursor } }, { queries }) => {
    const scenarios = await queries.ask(bundledScenarios, null);
    const placed = scenarios.map((item, index) => ({ item, position: [0, index + 1, 0] as const }));
    const wanted = placed
      .slice(cursor?.[1])
      .filter(({ item }) => !commandLineOnly || String(item.commandLineOnly) === commandLineOnly);
    const { items, next } = takePage(wanted, limit);
    return { scenarios: items, next: cursorOf(next) };
  },
);

export const getScenario = defineRoute(
  {
    method: 'get',
    path: '/scenarios/{name}',
    operationId: 'getScenario',
    summary: 'A bundled scenario, ready to be changed and posted',
    params: scenarioParameters,
    query: NO_PARAMETERS,
    answer: templateSchema,
    problems: { ...SCENARIO_PROBLEMS, ...BUSY_PROBLEMS },
  },
  async ({ params }, services) => templateOf((await load(params.name, services)).scenario),
);

export const runScenario = defineRoute(
  {
    method: 'post',
    path: '/scenarios/{name}/runs',
    operationId: 'runScenario',
    summary: 'Queue a bundled scenario, unless it is recorded or under way',
    params: scenarioParameters,
    query: NO_PARAMETERS,
    status: 202,
    answer: runSchema,
    problems: { ...SCENARIO_PROBLEMS, ...QUEUE_PROBLEMS },
  },
  async ({ params }, services) => {
    const run = await load(params.name, services);
    await services.store.untilWritable();
    return accept(services.queue.submitUnlessRecorded(run), services);
  },
);

function load(name: string, { queries }: Services): Promise<PackedRun> {
  const names = bundledNames('scenarios');
  if (names.includes(name)) return queries.ask(loadBundled, name);
  throw new Problem(404, `${quote(name)} is none of the bundled scenarios: ${names.join(', ')}`);
}
