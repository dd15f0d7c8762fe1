import { z } from 'zod';
import { formatTime } from '../../../common/time.ts';
import { everyItem } from '../../../store/every-item.ts';
import { findSubChord } from '../../in-run.ts';
import { runParameters, timeParameter } from '../../parameters.ts';
import { Problem } from '../../problem.ts';
import { defineRoute } from '../../route.ts';
import { findChronicled, RECORDING_PROBLEMS } from '../find-run.ts';
import { describeHandoff } from './describe-handoff.ts';
import { handoffDetailsSchema } from './handoff-schema.ts';

export const getHandoffDetails = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/handoffs/details',
    operationId: 'getHandoffDetails',
    summary: 'Why a handoff happened, and what there was to choose from',
    params: runParameters,
    query: z.strictObject({
      subChord: z.string().describe("A sub-chord's name"),
      at: timeParameter.describe("ISO 8601; the handoff's `time`"),
    }),
    answer: z.object({
      handoffs: z
        .array(handoffDetailsSchema)
        .describe('More than one only if they share the millisecond'),
    }),
    problems: { ...RECORDING_PROBLEMS, 404: 'There is no such run or handoff' },
  },
  async ({ params, query: { subChord, at } }, { store }) => {
    const recording = await findChronicled(store, params.id);
    const site = findSubChord(recording.scenario, subChord);

    const span = { fromMs: Math.round(at), toMs: Math.round(at) + 1 };
    const found = [
      ...everyItem((paging) => recording.handoffs.page({ ...paging, span, subChord })),
    ];
    if (found.length === 0) {
      throw new Problem(404, `${subChord} has no handoff at ${formatTime(at)}`);
    }

    const earlier = recording.handoffs.latest(subChord, span.fromMs - 1);
    return {
      handoffs: found.map((handoff, index) =>
        describeHandoff(recording, site, handoff, found[index - 1] ?? earlier),
      ),
    };
  },
);
