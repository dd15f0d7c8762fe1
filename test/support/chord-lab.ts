// The experiments' testbed, with short ids and a log of every message.
import { type SentMessage, Testbed } from '../../server/analysis/experiments/testbed.ts';

export { nameOf } from '../../server/analysis/experiments/testbed.ts';

export class ChordLab extends Testbed {
  override log: SentMessage[] = [];

  constructor({ bits = 6, seed = 1 } = {}) {
    super({ bits, seed });
  }
}
