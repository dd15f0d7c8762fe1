// A lookup's delay, broken down: its hops and waits, in legs that each stay on one ring.
import type { LookupTrace } from '../../../server/api/lookup-view.ts';

/** Times are recorded to a microsecond, so a shorter gap than this is rounding. */
const SHORTEST_WAIT_MS = 0.005;

export type Hop = LookupTrace['hops'][number];
type Timed = Pick<LookupTrace, 'hops' | 'latencyMs'>;

export interface Step {
  readonly index: number;
  readonly hop: Hop;
  /** Before it was sent, with no message under way. */
  readonly waitedMs: number;
  /** What it adds to the latency: less than its delay if it overlaps another, or the end. */
  readonly countedMs: number;
}

export interface Leg {
  readonly subChord: string | null;
  readonly steps: readonly Step[];
  readonly totalMs: number;
}

/** The legs and the last wait add up to the latency. */
export interface Breakdown {
  readonly legs: readonly Leg[];
  readonly lastWaitMs: number;
}

export function isAnswer({ reason }: Pick<Hop, 'reason'>): boolean {
  return reason === 'reply' || reason === 'downlink';
}

function waitOf(gapMs: number): number {
  return gapMs < SHORTEST_WAIT_MS ? 0 : gapMs;
}

export function breakDown({ hops, latencyMs }: Timed): Breakdown {
  const legs: { subChord: string | null; steps: Step[]; totalMs: number }[] = [];
  let reachedMs = 0;

  for (const [index, hop] of hops.entries()) {
    const waitedMs = waitOf(hop.sentAfterMs - reachedMs);
    const endMs = Math.max(Math.min(hop.sentAfterMs + hop.delayMs, latencyMs), reachedMs);
    const countedMs = endMs - reachedMs - waitedMs;
    reachedMs = endMs;

    if (legs.at(-1)?.subChord !== hop.subChord) {
      legs.push({ subChord: hop.subChord, steps: [], totalMs: 0 });
    }
    const leg = legs[legs.length - 1];
    leg.steps.push({ index, hop, waitedMs, countedMs });
    leg.totalMs += waitedMs + countedMs;
  }
  return { legs, lastWaitMs: waitOf(latencyMs - reachedMs) };
}

export function overlaps({ hop, countedMs }: Step): boolean {
  return hop.delayMs - countedMs >= SHORTEST_WAIT_MS;
}
