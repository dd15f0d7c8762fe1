// What the list says of each handoff and event.
import type { EventView } from '../../../server/api/event-view.ts';
import type { Entry, HandoffEvent } from '../../../server/api/stream/protocol.ts';
import { SECOND_MS } from '../../../server/common/time.ts';
import type { PALETTE } from '../../palette.ts';
import type { Run } from '../../state/run.ts';
import { durationOf } from '../tables/figures.ts';
import { countOf, explainChange, shortAddressOf } from '../words.ts';

export interface EntryWords {
  readonly subject: string;
  readonly kind: string;
  readonly colour: keyof typeof PALETTE;
  readonly detail: string;
  readonly reason: string;
  /** For those who point at it. */
  readonly cost: string;
}

type Happening = HandoffEvent | EventView;
type EntryOf<Field extends string> = Extract<Happening, Record<Field, unknown>>;
type Fault = EntryOf<'fault'>;

const HANDOFF_KINDS = {
  acquire: { kind: 'Acquired', colour: 'served' },
  handoff: { kind: 'Handoff', colour: 'served' },
  // One that begins an outage is called that instead.
  loss: { kind: 'No satellite', colour: 'hosted' },
} as const;

const FAULT_SUBJECTS: Record<Fault['fault'], string> = {
  satellite: 'Satellite',
  plane: 'Plane',
  share: 'Constellation',
  laser: 'Laser link',
  gateway: 'Gateway',
  'message-loss': 'Messages',
  'blocked-site': 'Site',
};

export function wordsOf(entry: Entry, run: Run): EntryWords {
  const words = plainWordsOf(entry, run);
  if (!entry.beginsOutage || 'fault' in entry) return words;
  const kind = entry.kind === 'split' ? 'Split, outage' : 'Outage';
  return { ...words, kind, colour: 'outage' };
}

/** Whatever it does to its sub-chord's way to the sky. */
export function plainWordsOf(entry: Happening, run: Run): EntryWords {
  switch (entry.kind) {
    case 'fault':
    case 'recovery':
      return faultWords(entry, run);
    case 'merge':
    case 'split':
      return {
        subject: entry.subChord,
        kind: entry.kind === 'merge' ? 'Merge' : 'Split',
        colour: 'hosted',
        detail: `${entry.kind === 'merge' ? 'with' : 'from'} ${entry.host}`,
        reason: explainChange(entry.reason),
        cost: countOf(entry.messages, 'message'),
      };
    case 'election':
      return {
        subject: entry.subChord,
        kind: 'Election',
        colour: 'hosted',
        detail: `uplink ${[entry.formerGateway, entry.gateway].map(shortAddressOf).join(' → ')}`,
        reason: `took ${durationOf(entry.latencyMs / SECOND_MS)}`,
        cost: countOf(entry.messages, 'message'),
      };
    case 'write':
      return {
        subject: entry.subChord,
        kind: 'Write',
        colour: entry.outcome === 'acknowledged' ? 'ink' : 'outage',
        detail: `${entry.operation} ${entry.key} from ${entry.origin}`,
        reason: entry.outcome,
        cost: '',
      };
    case 'relay':
      return {
        subject: entry.subChord,
        kind: entry.host === null ? 'Relay ends' : 'Relay',
        colour: 'hosted',
        detail: entry.host === null ? 'no longer relayed' : `through ${entry.host}`,
        reason: 'shared gateways',
        cost: '',
      };
    case 'decay': {
      const subject = run.nameOf(entry.satelliteId);
      return {
        subject,
        kind: 'Decay',
        colour: 'outage',
        detail: 'leaves the run',
        reason: '',
        cost: '',
      };
    }
    default:
      return handoffWords(entry, run);
  }
}

function handoffWords(handoff: EntryOf<'keysMoved'>, run: Run): EntryWords {
  const { subChord, kind, from, to, reason, messages, keysMoved } = handoff;
  return {
    subject: subChord,
    ...HANDOFF_KINDS[kind],
    detail: [from, to].map((id) => (id === null ? 'none' : run.nameOf(id))).join(' → '),
    reason: explainChange(reason),
    cost: `${countOf(messages, 'message')}, ${countOf(keysMoved, 'key')} moved`,
  };
}

function faultWords(event: Fault, run: Run): EntryWords {
  const { kind, fault, subChord, stabilizeS } = event;
  // Message loss is timed only from its end.
  const untimed = kind === 'fault' && fault === 'message-loss' ? 'begins' : 'never stable';
  return {
    subject: subChord ?? FAULT_SUBJECTS[fault],
    kind: kind === 'fault' ? 'Fault' : 'Recovery',
    colour: kind === 'fault' ? 'outage' : 'ink',
    detail: targetOf(event, run),
    reason: stabilizeS === null ? untimed : `stable in ${stabilizeS.toFixed(1)} s`,
    cost: '',
  };
}

function targetOf({ kind, fault, satelliteIds, gateway, lossShare }: Fault, run: Run): string {
  if (gateway !== null) return `gateway ${gateway}`;
  if (fault === 'blocked-site') return kind === 'fault' ? 'site blocked' : 'site unblocked';
  if (lossShare !== null) {
    const loss = `${Number((100 * lossShare).toPrecision(3))} % loss`;
    return kind === 'fault' ? loss : `${loss} ends`;
  }
  if (fault !== 'laser' && satelliteIds.length > 1)
    return countOf(satelliteIds.length, 'satellite');
  return satelliteIds.map((id) => run.nameOf(id)).join(' – ');
}
