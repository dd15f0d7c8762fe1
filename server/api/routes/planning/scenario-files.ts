import { z } from 'zod';
import loadPosted from '../../../jobs/queries/load-posted.ts';
import runElements from '../../../jobs/queries/run-elements.ts';
import runScenario from '../../../jobs/queries/run-scenario.ts';
import { scenarioSchema } from '../../../twin/scenario.ts';
import { scenarioYaml } from '../../../twin/scenario-writing.ts';
import { Download } from '../../download.ts';
import { runParameters } from '../../parameters.ts';
import { Problem } from '../../problem.ts';
import { DOWNLOAD, defineRoute, NO_PARAMETERS } from '../../route.ts';
import { findRun, RUN_PROBLEMS } from '../find-run.ts';
import { BODY_PROBLEMS, BUSY_PROBLEMS } from './accept.ts';
import { templateOf, templateSchema } from './template.ts';

const YAML_TYPE = 'application/yaml';
const JSON_TYPE = 'application/json';
const PROBLEMS = { ...RUN_PROBLEMS, ...BUSY_PROBLEMS };

export const getRunScenario = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/scenario',
    operationId: 'getRunScenario',
    summary: "A run's scenario, ready to be changed and posted",
    params: runParameters,
    query: NO_PARAMETERS,
    answer: templateSchema.extend({
      needsElements: z.boolean().describe('Whether scenario.yaml needs elements.json beside it'),
    }),
    problems: PROBLEMS,
  },
  async ({ params }, { store, queries }) => {
    const runId = findRun(store, params.id).id;
    const [here, elsewhere] = await Promise.all(
      [true, false].map((staysHere) => queries.ask(runScenario, { runId, staysHere })),
    );
    return { ...templateOf(here.scenario), needsElements: elsewhere.elementsFile !== null };
  },
);

export const downloadRunScenario = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/scenario.yaml',
    operationId: 'downloadRunScenario',
    summary: 'The file from which `skychord run` makes the same run',
    params: runParameters,
    query: NO_PARAMETERS,
    answer: DOWNLOAD,
    mediaTypes: [YAML_TYPE],
    problems: PROBLEMS,
  },
  async ({ params }, { store, queries }) => {
    const runId = findRun(store, params.id).id;
    const { scenario, elementsFile } = await queries.ask(runScenario, { runId, staysHere: false });
    const note = elementsFile === null ? '' : `# Keep ${elementsFile} beside this file.\n`;
    return new Download(YAML_TYPE, `run-${runId}.yaml`, [note + scenarioYaml(scenario)]);
  },
);

export const downloadRunElements = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/elements.json',
    operationId: 'downloadRunElements',
    summary: "A run's element sets as OMM JSON, without those that its scenario generates",
    params: runParameters,
    query: NO_PARAMETERS,
    answer: DOWNLOAD,
    mediaTypes: [JSON_TYPE],
    problems: { ...PROBLEMS, 404: 'There is no such run, or all its satellites are generated' },
  },
  async ({ params }, { store, queries }) => {
    const elements = await queries.ask(runElements, findRun(store, params.id).id);
    if (elements) return new Download(JSON_TYPE, elements.name, [elements.text]);
    throw new Problem(404, `run ${params.id} has no element file: its satellites are generated`);
  },
);

export const checkScenario = defineRoute(
  {
    method: 'post',
    path: '/scenario-checks',
    operationId: 'checkScenario',
    summary: 'Check a scenario without running it, and write it out as a file',
    params: NO_PARAMETERS,
    query: NO_PARAMETERS,
    body: scenarioSchema,
    answer: z.object({ satelliteCount: z.int(), warnings: z.array(z.string()), yaml: z.string() }),
    problems: { ...BODY_PROBLEMS, ...BUSY_PROBLEMS },
  },
  async ({ body }, { queries }) => {
    const { scenario, satelliteCount, warnings } = await queries.ask(loadPosted, body);
    return { satelliteCount, warnings, yaml: scenarioYaml(scenario) };
  },
);
