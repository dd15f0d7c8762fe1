// The experiments' bench, with short ids and a log of every message.
import { Bench, type SentMessage } from '../../server/analysis/experiments/bench.ts';

export { nameOf } from '../../server/analysis/experiments/bench.ts';

export class ChordLab extends Bench {
  override log: SentMessage[] = [];

  constructor({ bits = 6, seed = 1 } = {}) {
    super({ bits, seed });
  }
}
