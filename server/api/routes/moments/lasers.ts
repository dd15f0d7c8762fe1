import { z } from 'zod';
import { formatTime } from '../../../common/time.ts';
import lasers from '../../../jobs/queries/lasers.ts';
import { satelliteIdField, timeField } from '../../fields.ts';
import { findSatellite } from '../../in-run.ts';
import { runParameters, satelliteParameter } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, QUERY_PROBLEMS } from '../find-run.ts';
import { momentIn, momentParameters } from './moment.ts';

const linksSchema = z.array(z.tuple([satelliteIdField, satelliteIdField]));

const lasersViewSchema = z.object({
  from: timeField,
  to: timeField.describe("When they may next change, or the run's end"),
  links: linksSchema.describe('Those that work, each once, the lower id first'),
  down: linksSchema.describe('Those that have failed, or that end at a satellite which has'),
});

export type LasersView = z.output<typeof lasersViewSchema>;

export const getLasers = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/lasers',
    operationId: 'getLasers',
    summary: 'The laser links at one time',
    params: runParameters,
    query: momentParameters.extend({
      satellite: satelliteParameter.describe('A catalogue number, for its links only'),
    }),
    answer: lasersViewSchema,
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query: { at, satellite = null } }, { store, queries }) => {
    const recording = findRecording(store, params.id);
    if (satellite !== null) findSatellite(recording, satellite);

    const moment = momentIn(recording, at);
    const { untilMs, working, down } = await queries.ask(lasers, {
      ...moment,
      satelliteId: satellite,
    });
    const toMs = Math.min(untilMs, recording.span.toMs);
    return { from: formatTime(moment.timeMs), to: formatTime(toMs), links: working, down };
  },
);
