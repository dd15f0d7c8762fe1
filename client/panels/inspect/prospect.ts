import type { Outlook } from '../../../server/api/routes/inspection/outlook.ts';

export type WayAhead = Outlook['ways'][number];

export interface Prospect {
  readonly present: WayAhead;
  /** The way in which the next satellite comes, or why there is none to name. */
  readonly next: WayAhead | 'none' | 'unknown';
}

/**
 * Reads an outlook at a time that may be later than its own, as the clock runs ahead of the answers.
 * Null if it does not reach to that time.
 */
export function prospectAt({ ways }: Pick<Outlook, 'ways'>, timeMs: number): Prospect | null {
  const now = ways.findIndex(
    ({ from, to }) => Date.parse(from) <= timeMs && (to === null || timeMs < Date.parse(to)),
  );
  if (now < 0) return null;

  // A sub-chord can split off and keep the satellite that it shared, which is then not a new one.
  const next = ways.find(
    ({ satelliteId }, index) =>
      index > now && satelliteId !== null && satelliteId !== ways[index - 1].satelliteId,
  );
  const reachesEnd = ways.at(-1)?.to === null;
  return { present: ways[now], next: next ?? (reachesEnd ? 'none' : 'unknown') };
}
