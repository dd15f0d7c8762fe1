import type { Operation } from '../../chord/messages.ts';
import type { Outcome } from '../overlay/calls.ts';
import type { WriteEvent } from '../run-result.ts';

export type Write = Operation & { kind: 'write' };

export interface AcknowledgedWrite extends Write {
  readonly home: string;
}

/** The writes of a run, seen from outside the protocol: what it has promised to keep. */
export class Ledger {
  /** By key, the latest. */
  readonly acknowledged = new Map<string, AcknowledgedWrite>();
  readonly outcomes = { acknowledged: 0, missing: 0, refused: 0, failed: 0, waiting: 0 };

  /** @returns What to call with the write's outcome, if it ever has one. */
  open(write: Write): (outcome: Outcome) => WriteEvent['outcome'] {
    this.outcomes.waiting++;
    return (outcome) => {
      const word = wordFor(outcome);
      this.outcomes.waiting--;
      this.outcomes[word]++;

      const latest = this.acknowledged.get(write.key.name)?.version ?? 0;
      if (outcome.kind === 'done' && write.version > latest) {
        this.acknowledged.set(write.key.name, { ...write, home: outcome.home });
      }
      return word;
    };
  }
}

function wordFor(outcome: Outcome): WriteEvent['outcome'] {
  if (outcome.kind === 'done') return 'acknowledged';
  return outcome.reason === 'queue-full' ? 'refused' : outcome.kind;
}
