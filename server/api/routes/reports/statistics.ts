import { z } from 'zod';
import { groundCoverage } from '../../../analysis/coverage-statistics.ts';
import { MOST_REPAIRS } from '../../../analysis/statistics.ts';
import { formatTime } from '../../../common/time.ts';
import statisticsQuery from '../../../jobs/queries/statistics.ts';
import { HANDOFF_REASONS } from '../../../twin/handoff/reasons.ts';
import { FAULT_KINDS, HANDOFF_KINDS, LOOKUP_OUTCOMES } from '../../../twin/run-result.ts';
import { timeField } from '../../fields.ts';
import { runParameters } from '../../parameters.ts';
import { defineRoute, NO_PARAMETERS } from '../../route.ts';
import { summarySchema } from '../../summary-schema.ts';
import { findRecording, QUERY_PROBLEMS } from '../find-run.ts';

const distributionSchema = z.object({
  count: z.int(),
  mean: z.number(),
  least: z.number(),
  median: z.number(),
  p90: z.number(),
  p99: z.number(),
  most: z.number(),
  edges: z.array(z.number()).describe('Bin n is from edge n, inclusive, to edge n + 1'),
  counts: z.array(z.int()).describe('One for each bin'),
  beyond: z.int().describe('How many lie past the last bin'),
});
const distribution = distributionSchema.nullable();

const coverageFields = {
  coveredFraction: z.number().describe('The share of the run with a satellite of its own'),
  connectedFraction: z.number().describe('The share with any way to the sky'),
  gaps: z.int(),
  outages: z.int(),
  longestGapS: z.number(),
  longestOutageS: z.number(),
};

const coverage = z.object({
  ...coverageFields,
  subChords: z.array(z.object({ name: z.string(), ...coverageFields })),
  gapS: distribution,
  outageS: distribution.describe('In the bins of `gapS`'),
});

const kind = z.enum(HANDOFF_KINDS);
const handoffs = z.object({
  counts: z.record(kind, z.int()),
  reasons: z.array(z.object({ kind, reason: z.enum(HANDOFF_REASONS), count: z.int() })),
  stepS: z.number(),
  overTime: z.record(kind, z.array(z.int())).describe("Counts in each step from the run's start"),
  meanMessages: z.number().nullable().describe('Over the kind `handoff`'),
  keysMoved: z.int(),
});

const lookups = z.object({
  total: z.int(),
  found: z.int(),
  failures: z.array(
    z.object({ outcome: z.enum(LOOKUP_OUTCOMES), reason: z.string().nullable(), count: z.int() }),
  ),
  latencyMs: distribution.describe('Of those that were found, like the next two'),
  directMs: distribution.describe('In the bins of `latencyMs`'),
  hops: distribution,
});

const repair = z.object({
  time: timeField,
  kind: z.enum(['fault', 'recovery']),
  fault: z.enum(FAULT_KINDS),
  stabilizeS: z.number(),
});

const statisticsSchema = z.object({
  coverage: coverage.describe('Fractions are means over the sub-chords, and counts are sums'),
  handoffs,
  lookups,
  slowestRepairs: z.array(repair).describe(`At most ${MOST_REPAIRS}, in time order`),
  summary: summarySchema,
});

export type DistributionView = z.output<typeof distributionSchema>;
export type StatisticsView = z.output<typeof statisticsSchema>;

export const getStatistics = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/statistics',
    operationId: 'getStatistics',
    summary: "The distributions of a run's gaps, handoffs, latencies and hops",
    params: runParameters,
    query: NO_PARAMETERS,
    answer: statisticsSchema,
    problems: QUERY_PROBLEMS,
  },
  async ({ params }, { store, queries }) => {
    const { runId, summary, elementSets } = findRecording(store, params.id);
    const statistics = await queries.ask(statisticsQuery, runId);
    const slowestRepairs = statistics.slowestRepairs.map(({ timeMs, ...rest }) => ({
      time: formatTime(timeMs),
      ...rest,
    }));
    const whole = { ...statistics, slowestRepairs, summary };
    if (elementSets.length > 0) return whole;
    return { ...whole, coverage: groundCoverage(summary.subChords) };
  },
);
