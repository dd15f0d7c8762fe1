import type { TimeSpan } from '../common/time.ts';
import type { Pass } from '../coverage/pass-table.ts';
import type { Handoff } from '../twin/run-result.ts';

/**
 * The parts of a pass in which its satellite served.
 * @param handoffs Those of the pass's sub-chord from rise to set, in time order.
 */
export function turnsIn(pass: Pass, handoffs: Iterable<Handoff>): TimeSpan[] {
  const turns: TimeSpan[] = [];
  let fromMs: number | null = null;

  for (const { timeMs, to } of handoffs) {
    if (fromMs !== null) turns.push({ fromMs, toMs: timeMs });
    fromMs = to === pass.satelliteId ? timeMs : null;
  }
  if (fromMs !== null) turns.push({ fromMs, toMs: pass.setMs });
  return turns.filter((turn) => turn.toMs > turn.fromMs);
}
