import type { Address } from '../../../chord/ring.ts';

/** Passed from successor to successor. Each gateway that it reaches stands as a candidate. */
export interface Ballot {
  readonly kind: 'ballot';
  /** Counts the times that the radio has fallen vacant, so that late messages do no harm. */
  readonly term: number;
  readonly candidates: readonly Address[];
  /** Those that did not answer, or are not on the ring. */
  readonly absent: readonly Address[];
}

/** "The radio is yours." */
export interface Mandate {
  readonly kind: 'mandate';
  readonly term: number;
}

export type UplinkSignal = Ballot | Mandate;
