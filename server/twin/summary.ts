import { createHash } from 'node:crypto';
import type { TimeSpan } from '../common/time.ts';
import type { Handoff, Lookup, RunSummary, SubChordSummary } from './run-result.ts';

export function digestOf(eventLists: readonly (readonly object[])[]): string {
  const hash = createHash('sha256');
  for (const events of eventLists) {
    for (const event of events) hash.update(JSON.stringify(event));
    hash.update('\n');
  }
  return hash.digest('hex');
}

/** @param handoffs This sub-chord's own, in time order. */
export function summariseSubChord(
  name: string,
  handoffs: readonly Handoff[],
  span: TimeSpan,
): SubChordSummary {
  let servedMs = 0;
  for (const [index, { to, timeMs }] of handoffs.entries()) {
    if (to !== null) servedMs += (handoffs[index + 1]?.timeMs ?? span.toMs) - timeMs;
  }

  const count = (kind: Handoff['kind']): number => handoffs.filter((h) => h.kind === kind).length;
  const opensInOutage = handoffs[0]?.timeMs !== span.fromMs;
  return {
    name,
    coveredFraction: servedMs / (span.toMs - span.fromMs),
    handoffs: count('handoff'),
    outages: count('loss') + Number(opensInOutage),
  };
}

export function summariseLookups(lookups: readonly Lookup[]): RunSummary['lookups'] {
  const found = lookups.filter(({ outcome }) => outcome === 'found');
  const remote = found.filter(({ directMs }) => directMs !== null);
  return {
    total: lookups.length,
    found: found.length,
    meanHops: ratio(sumOf(found, hopCount), found.length),
    meanLatencyMs: ratio(sumOf(found, latencyMs), found.length),
    stretch: ratio(sumOf(remote, latencyMs), sumOf(remote, directMs)),
  };
}

const hopCount = (lookup: Lookup): number => lookup.hops.length;
const latencyMs = (lookup: Lookup): number => lookup.latencyMs;
const directMs = (lookup: Lookup): number => lookup.directMs ?? 0;

function sumOf(lookups: readonly Lookup[], measure: (lookup: Lookup) => number): number {
  return lookups.reduce((sum, lookup) => sum + measure(lookup), 0);
}

function ratio(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}
