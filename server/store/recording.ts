import type { TimeSpan } from '../common/time.ts';
import type { Identities } from '../twin/identities.ts';
import type { VolumeSource } from '../twin/moment/archive.ts';
import type {
  Gateway,
  Handoff,
  Lookup,
  RingLink,
  RunEvent,
  RunInput,
  RunSummary,
} from '../twin/run-result.ts';

/** A finished run, opened for replay. It never changes, and needs none of the input files. */
export interface Recording extends RunInput {
  readonly runId: number;
  readonly span: TimeSpan;
  readonly gateways: readonly Gateway[];
  readonly identities: Identities;
  readonly journal: VolumeSource;
  readonly summary: RunSummary;
  readonly warnings: readonly string[];

  /** For each sub-chord, in the scenario's order, who serves it once the events at this time are in. */
  servingAt(timeMs: number): (number | null)[];
  /** The latest link of every node that is on a ring once the events at this time are in. */
  ringLinksAt(timeMs: number): RingLink[];

  handoffsIn(span: TimeSpan): Handoff[];
  eventsIn(span: TimeSpan): RunEvent[];
  ringLinksIn(span: TimeSpan): RingLink[];
  /** The lookups that start in the span, with their hops. */
  lookupsIn(span: TimeSpan): Lookup[];
}
