// Plain words for the recording's codes. A code that is not listed is shown as it is.
import type { HandoffEvent, LookupEvent } from '../../server/api/stream/protocol.ts';

const HOP_REASONS = new Map([
  ['finger', 'Follows a finger, a short cut round the ring'],
  ['successor', 'Steps to the next node on the ring'],
  ['replica', 'Asks a node that holds a copy'],
  ['uplink', 'Goes up to the serving satellite'],
  ['directory', 'Asks the directory where the key lives'],
  ['downlink', 'Comes down into the key’s sub-chord'],
  ['cross', 'Crosses to the key’s serving satellite'],
  ['reply', 'Carries an answer back'],
  ['retry', 'Tries again'],
]);

const FAILURE_REASONS = new Map([
  ['outage', 'its own site is in an outage'],
  ['remote-outage', 'the key’s site is in an outage'],
  ['unreachable', 'no path leads to the key'],
  ['timeout', 'no answer came in time'],
]);

const HANDOFF_REASONS = new Map([
  ['start', 'at the start'],
  ['no-coverage', 'none in view'],
  ['no-slot', 'no free slot'],
]);

export const HANDOFF_KIND_NAMES: Record<HandoffEvent['kind'], string> = {
  acquire: 'Acquired',
  handoff: 'Handoff',
  loss: 'Outage',
};

export function explainHop(reason: string): string {
  return HOP_REASONS.get(reason) ?? reason;
}

export function explainHandoff(reason: string): string {
  return HANDOFF_REASONS.get(reason) ?? reason;
}

export function explainOutcome({ outcome, reason, value }: LookupEvent): string {
  if (outcome === 'found') return value === null ? 'Found' : `Found at ${value}`;
  if (outcome === 'missing') return 'No such key';
  return reason === null ? 'Failed' : `Failed: ${FAILURE_REASONS.get(reason) ?? reason}`;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function delayOf(delayMs: number): string {
  return `${delayMs.toLocaleString('en', { maximumFractionDigits: delayMs < 10 ? 1 : 0 })} ms`;
}
