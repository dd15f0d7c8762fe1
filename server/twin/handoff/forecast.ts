import { HOUR_MS } from '../../common/time.ts';
import type { Turn } from '../overlay/directory.ts';
import type { Policy } from './policy.ts';
import type { OpenPass, Sky } from './sky.ts';

const HORIZON_MS = HOUR_MS;
const MOST_TURNS = 64;

/**
 * The turns that a sub-chord will have if no satellite fails or is full: its policy, run ahead of
 * the clock. While that comes true, each handoff only extends it.
 */
export class Forecast {
  readonly #policy: Policy;
  readonly #endMs: number;
  #turns: Turn[] = [];
  #ahead: { sky: Sky; serving: OpenPass | null; nextMs: number } | null = null;

  constructor(policy: Policy, endMs: number) {
    this.#policy = policy;
    this.#endMs = endMs;
  }

  /** @param nextMs When the next real decision is due. */
  turnsFrom(nowMs: number, serving: OpenPass, sky: Sky, nextMs: number): Turn[] {
    this.#turns = this.#turns.filter(({ toMs }) => toMs > nowMs);
    const [first] = this.#turns;
    if (!this.#ahead || first?.fromMs !== nowMs || first.satelliteId !== serving.satelliteId) {
      this.#turns = [this.#turnOf(serving, nowMs)];
      this.#ahead = { sky: sky.copy(), serving, nextMs };
    }

    const ahead = this.#ahead;
    const untilMs = Math.min(nowMs + HORIZON_MS, this.#endMs);
    while (ahead.nextMs < untilMs && this.#turns.length < MOST_TURNS) {
      const atMs = ahead.nextMs;
      const decision = this.#policy.decide(atMs, ahead.serving, ahead.sky.passesAt(atMs));
      if (decision) {
        ahead.serving = decision.next;
        this.#turns = this.#turns.map((turn) =>
          turn.toMs > atMs ? { ...turn, toMs: atMs } : turn,
        );
        if (decision.next) this.#turns.push(this.#turnOf(decision.next, atMs));
      }
      const nextRiseMs = ahead.sky.nextRiseMs();
      ahead.nextMs = this.#policy.nextDecisionMs(atMs, ahead.serving, !!decision, nextRiseMs);
    }
    return [...this.#turns];
  }

  #turnOf(pass: OpenPass, fromMs: number): Turn {
    return { satelliteId: pass.satelliteId, fromMs, toMs: this.#policy.endOfTurnMs(pass) };
  }
}
