import nodeTables from '../../../jobs/queries/node-tables.ts';
import { addressField } from '../../fields.ts';
import { nodeView, nodeViewSchema } from '../../node-view.ts';
import { runParameters } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { UPLINKS } from '../../stream/uplinks.ts';
import { findChronicled, QUERY_PROBLEMS } from '../find-run.ts';
import { checkNode } from './addresses.ts';
import { momentIn, momentParameters } from './moment.ts';

export const getNode = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/nodes/{address}',
    operationId: 'getNode',
    summary: "A satellite's or gateway's tables and keys at one time",
    params: runParameters.extend({ address: addressField }),
    query: momentParameters,
    answer: nodeViewSchema,
    problems: { ...QUERY_PROBLEMS, 404: 'There is no such run or node' },
  },
  async ({ params: { id, address }, query }, { store, queries }) => {
    const recording = await findChronicled(store, id, UPLINKS);
    checkNode(recording, address);

    const moment = momentIn(recording, query.at);
    const tables = await queries.ask(nodeTables, { ...moment, address });
    return nodeView(recording, address, moment.timeMs, tables);
  },
);
