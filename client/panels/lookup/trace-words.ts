// A lookup's trace in plain words.
import type { LookupTrace } from '../../../server/api/lookup-view.ts';
import type { Run } from '../../state/run.ts';
import { countOf, explainFailure } from '../words.ts';
import { type Hop, isAnswer, type Leg } from './legs.ts';

type Places = Pick<Run, 'satelliteIndexOf'>;

/** To a tenth, so that a column of them lines up and can be added up. */
export function exactDelayOf(delayMs: number): string {
  const digits = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  return `${delayMs.toLocaleString('en', digits)} ms`;
}

export function laserLinksOf({ from, to, via }: Hop, run: Places): number {
  const ends = [from, to].filter((node) => run.satelliteIndexOf(node) !== undefined);
  return Math.max(via.length + ends.length - 1, 0);
}

/** What carried a hop. */
export function describePath(hop: Hop, run: Places): string {
  if (hop.reason === 'timeout') return 'timed out';

  const ends = [hop.from, hop.to].filter((node) => run.satelliteIndexOf(node) !== undefined);
  const lasers = laserLinksOf(hop, run);
  if (ends.length === 2) return countOf(lasers, 'laser link');
  if (lasers > 0) return `radio and ${countOf(lasers, 'laser link')}`;
  return ends.length + hop.via.length > 0 ? 'radio' : 'on the ground';
}

/** What a lookup does on one ring. @param origin The sub-chord in which it started. */
export function explainLeg({ subChord, steps }: Leg, origin: string): string {
  const hops = steps.map(({ hop }) => hop);
  const has = (...reasons: string[]): boolean => hops.some((hop) => reasons.includes(hop.reason));
  const asks = has('finger', 'successor', 'predecessor');

  if (hops.every(isAnswer)) return 'The answer goes back';
  if (has('walk', 'cache')) return 'Searches for rings that it has not tried';
  if (subChord === null) {
    if (!asks)
      return has('cross') ? 'Goes on to the next satellite on its way' : 'Tries to get through';
    return has('cross') ? 'Asks where the key is, and goes there' : 'Asks where the key is';
  }
  if (!asks) return has('uplink') ? 'Goes up to the main chord' : 'Passes through';
  if (has('uplink')) return 'Asks nearby first, then goes up';
  return subChord === origin ? 'Asks its own sub-chord' : 'Asks this sub-chord for the key';
}

/** The sentence under the verdict. */
export function explainResult({ outcome, reason, value, home, hops }: LookupTrace): string {
  if (outcome === 'found') {
    return home === null
      ? `Its value is ${value}.`
      : `It is kept in ${home}, and its value is ${value}.`;
  }
  if (reason === 'remote-outage' && hops.some((hop) => hop.reason === 'walk')) {
    return 'No ring in reach has it, and at least one other is in an outage.';
  }
  const clause = explainFailure(reason ?? 'no reason was recorded');
  return `${clause[0].toUpperCase()}${clause.slice(1)}.`;
}
