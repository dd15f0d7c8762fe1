// Plain words for the recording's codes. A code that is not listed is shown as it is.
import type { LookupEvent } from '../../server/api/stream/protocol.ts';

const HOP_REASONS = new Map([
  ['finger', 'Follows a finger, a short cut round the ring'],
  ['successor', 'Steps to the next node on the ring'],
  ['predecessor', 'Steps back to a node that has just joined'],
  ['replica', 'Passes a copy on to the next holder'],
  ['uplink', 'Goes up towards the serving satellite'],
  ['downlink', 'Brings the answer down to the origin'],
  ['cross', 'Crosses towards another ring'],
  ['walk', 'Walks the ring to find a shared node'],
  ['cache', 'Goes to the node that keeps the search’s notes'],
  ['reply', 'Carries an answer back'],
  ['retry', 'Tries again by another way'],
  ['timeout', 'Never arrives, and the sender times out'],
]);

const LOOKUP_REASONS = new Map([
  ['outage', 'its own site is in an outage'],
  ['remote-outage', 'the key’s site is in an outage'],
  ['unreachable', 'no path leads to the key'],
  ['timeout', 'no answer came in time'],
  ['origin-failed', 'the gateway that asked has failed'],
  ['unlisted', 'not in the directory'],
  ['absent', 'no node holds the key'],
]);

/** Of handoffs, merges and splits. They stand beside two satellites' names, so they are short. */
const CHANGE_REASONS = new Map([
  ['start', 'at the start'],
  ['risen', 'available'],
  ['setting', 'setting'],
  ['higher', 'higher'],
  ['split', 'after a merge'],
  ['failure', 'failed'],
  ['blocked', 'site blocked'],
  ['decayed', 'decayed'],
  ['no-coverage', 'none in view'],
  ['no-slot', 'no free slot'],
  ['own-satellite', 'has its own satellite'],
  ['no-common-satellite', 'no satellite in common'],
  ['too-large', 'ring too large'],
]);

export function explainHop(reason: string): string {
  return HOP_REASONS.get(reason) ?? reason;
}

export function explainChange(reason: string): string {
  return CHANGE_REASONS.get(reason) ?? reason;
}

export function explainOutcome({ outcome, reason, value }: LookupEvent): string {
  if (outcome === 'found') return value === null ? 'Found' : `Found: ${value}`;

  const verdict = outcome === 'missing' ? 'Not found' : 'Failed';
  return reason === null ? verdict : `${verdict}: ${LOOKUP_REASONS.get(reason) ?? reason}`;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function delayOf(delayMs: number): string {
  return `${delayMs.toLocaleString('en', { maximumFractionDigits: delayMs < 10 ? 1 : 0 })} ms`;
}
