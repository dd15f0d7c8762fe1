import type { Lookup } from '../twin/run-result.ts';
import { type Distribution, distributionOf, evenEdgesFor } from './distribution.ts';

export interface LookupFigures
  extends Pick<Lookup, 'outcome' | 'reason' | 'latencyMs' | 'directMs'> {
  readonly hopCount: number;
}

interface FailureCount extends Pick<Lookup, 'outcome' | 'reason'> {
  count: number;
}

/** The distributions are over the lookups that were found. */
export interface LookupStatistics {
  readonly total: number;
  readonly found: number;
  /** The commonest first. */
  readonly failures: readonly Readonly<FailureCount>[];
  readonly latencyMs: Distribution | null;
  /** Of those that have a direct path, in the bins of `latencyMs`. */
  readonly directMs: Distribution | null;
  readonly hops: Distribution | null;
}

export function lookupStatistics(lookups: Iterable<LookupFigures>): LookupStatistics {
  const latenciesMs: number[] = [];
  const directsMs: number[] = [];
  const hopCounts: number[] = [];
  const failures = new Map<string, FailureCount>();
  let total = 0;

  for (const { outcome, reason, latencyMs, directMs, hopCount } of lookups) {
    total++;
    if (outcome === 'found') {
      latenciesMs.push(latencyMs);
      hopCounts.push(hopCount);
      if (directMs !== null) directsMs.push(directMs);
    } else {
      const tally = failures.get(`${outcome} ${reason}`) ?? { outcome, reason, count: 0 };
      failures.set(`${outcome} ${reason}`, tally);
      tally.count++;
    }
  }

  const edgesMs = evenEdgesFor([latenciesMs, directsMs]);
  return {
    total,
    found: latenciesMs.length,
    failures: [...failures.values()].sort((a, b) => b.count - a.count),
    latencyMs: distributionOf(latenciesMs, edgesMs),
    directMs: distributionOf(directsMs, edgesMs),
    hops: distributionOf(hopCounts, evenEdgesFor([hopCounts])),
  };
}
