// Plain words for the recording's codes. A code that is not listed is shown as it is.
import type { LookupTrace } from '../../server/api/lookup-view.ts';
import type { SubChordDescription } from '../../server/api/stream/protocol.ts';

type Result = Pick<LookupTrace, 'outcome' | 'reason' | 'value'>;

const OUTCOMES = { found: 'Found', missing: 'Not found', failed: 'Failed' };

export const SYSTEM_NAMES: Readonly<Record<SubChordDescription['system'], string>> = {
  wired: 'Wired gateways',
  hybrid: 'Hybrid Chord',
  lora: 'WiCHORD over LoRa',
  mobile: 'Mobile radio network',
};

/** A name that fits in a row, and a sentence for the hop under way. */
const HOP_REASONS = new Map([
  ['finger', ['Short cut', 'Follows a finger, a short cut across the ring']],
  ['successor', ['To the holder', 'Steps to the node that should hold it']],
  ['predecessor', ['Step back', 'Steps back to a node that has just joined']],
  ['replica', ['Copy', 'Passes a copy on to the next holder']],
  ['uplink', ['Up to the sky', 'Goes up towards the serving satellite']],
  ['downlink', ['Answer down', 'Brings the answer down to the origin']],
  ['cross', ['To another ring', 'Goes to a node that is on another ring']],
  ['walk', ['Next node', 'Walks the ring to find a shared node']],
  ['cache', ['Back to the search', 'Returns to where the search left off']],
  ['reply', ['Answer', 'Carries an answer back']],
  ['retry', ['Retry', 'Tries again by another way']],
  ['timeout', ['Lost', 'Never arrives, and the sender times out']],
]);

const LOOKUP_REASONS = new Map([
  ['outage', 'its own site is in an outage'],
  ['remote-outage', 'the key’s site is in an outage'],
  ['unreachable', 'no path leads to the key'],
  ['timeout', 'no answer came in time'],
  ['origin-failed', 'the gateway that asked has failed'],
  ['unlisted', 'the directory does not list the key'],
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
  ['uplink-failure', 'uplink lost'],
  ['decayed', 'decayed'],
  ['no-coverage', 'none in view'],
  ['no-slot', 'no free slot'],
  ['own-satellite', 'has its own satellite'],
  ['no-common-satellite', 'no satellite in common'],
  ['too-large', 'ring too large'],
]);

export function nameHop(reason: string): string {
  return HOP_REASONS.get(reason)?.[0] ?? reason;
}

export function explainHop(reason: string): string {
  return HOP_REASONS.get(reason)?.[1] ?? reason;
}

export function explainChange(reason: string): string {
  return CHANGE_REASONS.get(reason) ?? reason;
}

export function nameOutcome(outcome: Result['outcome']): string {
  return OUTCOMES[outcome];
}

/** Why a lookup failed or found nothing, as a clause. */
export function explainFailure(reason: string): string {
  return LOOKUP_REASONS.get(reason) ?? reason;
}

export function explainOutcome({ outcome, reason, value }: Result): string {
  const detail = reason === null ? value : explainFailure(reason);
  return detail === null ? nameOutcome(outcome) : `${nameOutcome(outcome)}: ${detail}`;
}

/** `#3.2`, for where its sub-chord is named already. */
export function shortAddressOf(gateway: string): string {
  return gateway.slice(gateway.lastIndexOf('#'));
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function delayOf(delayMs: number): string {
  return `${delayMs.toLocaleString('en', { maximumFractionDigits: delayMs < 10 ? 1 : 0 })} ms`;
}
