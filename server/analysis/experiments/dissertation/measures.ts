import { isAtRest } from '../../../chord/at-rest.ts';
import type { Ring } from '../../../chord/ring.ts';
import { SECOND_MS } from '../../../common/time.ts';
import { type Bench, nameOf } from '../bench.ts';

export const DISSERTATION = "Abdel Ghafar's dissertation";

/** The nodes crash. Each living one whose successor is among them notices at once. */
export function crashNoticed(bench: Bench, ring: Ring, ids: readonly bigint[]): void {
  for (const id of ids) bench.crash(id);

  const crashed = new Set(ids.map(nameOf));
  for (const member of bench.members(ring)) {
    const address = member.tables.successor?.address;
    if (address !== undefined && crashed.has(address)) member.linkLost(address);
  }
}

/** Runs the clock until every table of the ring is right, and returns the seconds since `fromMs`. */
export function secondsToRest(bench: Bench, ring: Ring, fromMs: number): number {
  const members = bench.members(ring);
  bench.waitUntil(() => isAtRest(members));
  return (bench.simulator.nowMs - fromMs) / SECOND_MS;
}
