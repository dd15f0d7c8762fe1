// A run's figures, from its lists alone: they can come from a recording or straight from the twin.
import type { FaultEvent, RunEvent } from '../twin/run-result.ts';
import type { History } from '../twin/summary/gaps.ts';
import { type CoverageStatistics, coverageStatistics } from './coverage-statistics.ts';
import { type HandoffStatistics, handoffStatistics } from './handoff-statistics.ts';
import {
  type LookupFigures,
  type LookupStatistics,
  lookupStatistics,
} from './lookup-statistics.ts';

export const MOST_REPAIRS = 200;

/** How long a ring took to be right again after a fault or a recovery. */
export interface Repair extends Pick<FaultEvent, 'kind' | 'fault'> {
  readonly timeMs: number;
  readonly stabilizeS: number;
}

export interface Statistics {
  readonly coverage: CoverageStatistics;
  readonly handoffs: HandoffStatistics;
  readonly lookups: LookupStatistics;
  /** In time order. */
  readonly slowestRepairs: readonly Repair[];
}

export function statisticsOf(history: History, lookups: Iterable<LookupFigures>): Statistics {
  return {
    coverage: coverageStatistics(history),
    handoffs: handoffStatistics(history),
    lookups: lookupStatistics(lookups),
    slowestRepairs: history.events
      .flatMap(repairOf)
      .sort((a, b) => b.stabilizeS - a.stabilizeS)
      .slice(0, MOST_REPAIRS)
      .sort((a, b) => a.timeMs - b.timeMs),
  };
}

function repairOf(event: RunEvent): Repair[] {
  if (!('stabilizeS' in event) || event.stabilizeS === null) return [];
  const { timeMs, kind, fault, stabilizeS } = event;
  return [{ timeMs, kind, fault, stabilizeS }];
}
