import type { Lookup, RunSummary } from '../run-result.ts';
import { meanOf, sumOf } from './sums.ts';

export function summariseLookups(lookups: readonly Lookup[]): RunSummary['lookups'] {
  const found = lookups.filter(({ outcome }) => outcome === 'found');
  const remote = found.filter(({ directMs }) => directMs !== null);
  const remoteMs = sumOf(remote.map(({ latencyMs }) => latencyMs));
  const directMs = sumOf(remote.map((lookup) => lookup.directMs ?? 0));

  const failures: Record<string, number> = {};
  for (const reason of lookups.flatMap((lookup) => lookup.reason ?? []).sort()) {
    failures[reason] = (failures[reason] ?? 0) + 1;
  }
  return {
    total: lookups.length,
    found: found.length,
    meanHops: meanOf(found.map(({ hops }) => hops.length)),
    meanLatencyMs: meanOf(found.map(({ latencyMs }) => latencyMs)),
    stretch: remote.length > 0 ? remoteMs / directMs : null,
    failures,
  };
}
