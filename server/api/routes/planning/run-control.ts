import { z } from 'zod';
import loadWhatIf from '../../../jobs/queries/load-what-if.ts';
import removeRun from '../../../jobs/queries/remove-run.ts';
import { isUnfinished } from '../../../store/run-entry.ts';
import { whatIfSchema } from '../../../twin/what-if.ts';
import { runParameters } from '../../parameters.ts';
import { Problem } from '../../problem.ts';
import { defineRoute, NO_PARAMETERS } from '../../route.ts';
import { sweepDeletedRuns } from '../../sweep.ts';
import { findRecording, findRun, RECORDING_PROBLEMS, RUN_PROBLEMS } from '../find-run.ts';
import { accept, BODY_PROBLEMS, LOCK_PROBLEMS, QUEUE_PROBLEMS } from './accept.ts';
import { runSchema, runView } from './run-view.ts';

export const cancelRun = defineRoute(
  {
    method: 'post',
    path: '/runs/{id}/cancel',
    operationId: 'cancelRun',
    summary: 'Stop a run that is queued or under way, whichever process computes it',
    params: runParameters,
    query: NO_PARAMETERS,
    answer: runSchema,
    problems: { ...RUN_PROBLEMS, ...LOCK_PROBLEMS, 409: 'The run is done or has failed' },
  },
  async ({ params: { id } }, { store }) => {
    if (isUnfinished(findRun(store, id))) {
      await store.untilWritable();
      store.cancel(id);
    }

    const run = findRun(store, id);
    if (run.status === 'cancelled') return runView(run);
    throw new Problem(409, `run ${id} has ended already, with the status ${run.status}`);
  },
);

export const deleteRun = defineRoute(
  {
    method: 'delete',
    path: '/runs/{id}',
    operationId: 'deleteRun',
    summary: 'Delete a run that has ended. Its what-ifs stay',
    params: runParameters,
    query: NO_PARAMETERS,
    answer: z.object({ id: z.int() }),
    problems: {
      ...RUN_PROBLEMS,
      409: 'The run has not ended',
      503: 'Too many queries are waiting, or the database stays locked',
      507: "The database's disk is full",
    },
  },
  async ({ params: { id } }, services) => {
    await services.store.untilWritable();
    const run = findRun(services.store, id);
    if (isUnfinished(run)) throw new Problem(409, `run ${id} is ${run.status}; cancel it first`);

    await services.queries.ask(removeRun, id);
    if (services.store.statusOf(id) !== null) {
      throw new Problem(507, `run ${id} cannot be deleted until its failure has been written`);
    }
    services.store.forgetDeleted();
    await sweepDeletedRuns(services);
    return { id };
  },
);

export const createWhatIf = defineRoute(
  {
    method: 'post',
    path: '/runs/{id}/what-ifs',
    operationId: 'createWhatIf',
    summary: 'Queue the same run with more faults, unless that is recorded or under way',
    params: runParameters,
    query: NO_PARAMETERS,
    body: whatIfSchema,
    status: 202,
    answer: runSchema,
    problems: { ...RECORDING_PROBLEMS, ...BODY_PROBLEMS, ...QUEUE_PROBLEMS },
  },
  async ({ params, body }, services) => {
    const { runId } = findRecording(services.store, params.id);
    const run = await services.queries.ask(loadWhatIf, { parentId: runId, text: body });
    await services.store.untilWritable();
    return accept(services.queue.submitUnlessRecorded(run), services);
  },
);
