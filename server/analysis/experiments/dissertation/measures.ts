import { isAtRest } from '../../../chord/at-rest.ts';
import type { Ring } from '../../../chord/ring.ts';
import { SECOND_MS } from '../../../common/time.ts';
import { nameOf, type Testbed } from '../testbed.ts';

export const DISSERTATION = "Abdel Ghafar's dissertation";

/** The nodes crash. Each living one whose successor is among them notices at once. */
export function crashNoticed(testbed: Testbed, ring: Ring, ids: readonly bigint[]): void {
  for (const id of ids) testbed.crash(id);

  const crashed = new Set(ids.map(nameOf));
  for (const member of testbed.members(ring)) {
    const address = member.tables.successor?.address;
    if (address !== undefined && crashed.has(address)) member.linkLost(address);
  }
}

/** Runs the clock until every table of the ring is right, and returns the seconds since `fromMs`. */
export function secondsToRest(testbed: Testbed, ring: Ring, fromMs: number): number {
  const members = testbed.members(ring);
  testbed.waitUntil(() => isAtRest(members));
  return (testbed.simulator.nowMs - fromMs) / SECOND_MS;
}
