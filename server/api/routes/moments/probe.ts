import { z } from 'zod';
import probe from '../../../jobs/queries/probe.ts';
import { homeNamedBy } from '../../../twin/names.ts';
import { findSubChord } from '../../in-run.ts';
import { lookupTrace, probeTraceSchema } from '../../lookup-view.ts';
import { runParameters } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, QUERY_PROBLEMS } from '../find-run.ts';
import { checkGateway } from './addresses.ts';
import { momentIn, momentParameters } from './moment.ts';

const LONGEST_KEY = 400;

export const getProbe = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/probe',
    operationId: 'getProbe',
    summary: 'Try a lookup at one time, leaving the recording as it is',
    params: runParameters,
    query: momentParameters.extend({
      origin: z.string().describe('A gateway such as `Cairo#3`'),
      key: z.string().min(1).max(LONGEST_KEY).describe('`Cairo/name` carries its home'),
    }),
    answer: probeTraceSchema,
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query: { at, origin, key } }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    checkGateway(recording, origin, 'origin');
    const home = homeNamedBy(key);
    if (home !== null) findSubChord(recording.scenario, home, 'key, before its "/"');

    const question = { ...momentIn(recording, at), origin, key };
    const { approximate, ...lookup } = await queries.ask(probe, question);
    return { ...lookupTrace(lookup), approximate };
  },
);
