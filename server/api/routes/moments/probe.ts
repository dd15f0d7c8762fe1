import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import probe from '../../../jobs/queries/probe.ts';
import { homeNamedBy } from '../../../twin/names.ts';
import { lookupTrace, probeTraceSchema } from '../../lookup-view.ts';
import { runParameters } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, QUERY_PROBLEMS } from '../find-run.ts';
import { describeUnknownGateway, describeUnknownSubChord } from './addresses.ts';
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
    const unknownOrigin = describeUnknownGateway(recording, origin);
    if (unknownOrigin !== null) throw new InputError(`origin: ${unknownOrigin}`);

    const home = homeNamedBy(key);
    const unknownHome = home === null ? null : describeUnknownSubChord(recording, home);
    if (unknownHome !== null) {
      throw new InputError(`key: what comes before "/" is its home, but ${unknownHome}`);
    }

    const question = { ...momentIn(recording, at), origin, key };
    const { approximate, ...lookup } = await queries.ask(probe, question);
    return { ...lookupTrace(lookup), approximate };
  },
);
