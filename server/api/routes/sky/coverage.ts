import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { InputError } from '../../../common/errors.ts';
import { formatTime } from '../../../common/time.ts';
import { type CoverageMap, mappedSpanOf } from '../../../coverage/coverage-map.ts';
import { lowestDegOf, parseMask } from '../../../coverage/mask.ts';
import coverageMapQuery from '../../../jobs/queries/coverage-map.ts';
import type { Scenario } from '../../../twin/scenario.ts';
import { timeField } from '../../fields.ts';
import { checkInRun } from '../../in-run.ts';
import { runParameters, timeParameter } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, QUERY_PROBLEMS } from '../find-run.ts';

const CELLS = 'For each cell, in rows from south to north, each from west to east';

const coverageMapSchema = z.object({
  from: timeField,
  to: timeField.describe('Sooner for a larger constellation, and a day later at most'),
  maskDeg: z.number(),
  cellDeg: z.number(),
  coveredFractions: z.array(z.number()).describe(`${CELLS}: the share of time with one in view`),
  meansInView: z.array(z.number()).describe(`${CELLS}: the mean number of satellites in view`),
});

export type CoverageMapView = z.output<typeof coverageMapSchema>;

/** It holds promises, so that viewers who ask at once share one computation. */
const maps = new LRUCache<string, Promise<CoverageMap>>({ max: 32 });

export function maskDegOf(text: string | undefined, { subChords }: Scenario): number {
  if (text === undefined) {
    const masksDeg = subChords.map(({ maskDeg }) => lowestDegOf(maskDeg));
    return masksDeg.sort((first, second) => first - second)[(masksDeg.length - 1) >> 1];
  }
  const mask = parseMask(text, 'maskDeg');
  if (typeof mask !== 'number') throw new InputError('maskDeg: must be one elevation, such as 25');
  return mask;
}

export const getCoverageMap = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/coverage-map',
    operationId: 'getCoverageMap',
    summary: "How well a run's satellites cover the whole Earth, leaving faults aside",
    params: runParameters,
    query: z.strictObject({
      from: timeParameter.optional().describe("ISO 8601; the run's start unless given"),
      maskDeg: z.string().optional().describe("In degrees; the median of the sites' unless given"),
    }),
    answer: coverageMapSchema,
    problems: QUERY_PROBLEMS,
  },
  async ({ params, query }, { store, queries }) => {
    const {
      runId,
      span: runSpan,
      scenario,
      elementSets,
      summary,
    } = findRecording(store, params.id);
    const fromMs = checkInRun(query.from ?? runSpan.fromMs, runSpan, 'from');
    if (fromMs === runSpan.toMs) throw new InputError("from: must be before the run's end");
    const span = mappedSpanOf({ ...runSpan, fromMs }, elementSets.length);
    const maskDeg = maskDegOf(query.maskDeg, scenario);

    const key = JSON.stringify([store.file, runId, summary.digest, span, maskDeg]);
    const map = maps.get(key) ?? queries.ask(coverageMapQuery, { runId, span, maskDeg });
    maps.set(key, map);
    map.catch(() => maps.delete(key));

    return { from: formatTime(span.fromMs), to: formatTime(span.toMs), maskDeg, ...(await map) };
  },
);
