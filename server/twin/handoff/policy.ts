// When a sub-chord changes satellite, and to which. It knows only passes, so it can also look ahead.
import { SECOND_MS } from '../../common/time.ts';
import type { Scenario } from '../scenario.ts';
import type { HandoffReason } from './reasons.ts';
import type { OpenPass } from './sky.ts';

/** Starlink reallocates its satellites at seconds 12, 27, 42 and 57 of every minute. */
const REALLOCATE_EVERY_MS = 15_000;
const REALLOCATE_OFFSET_MS = 12_000;

/** The pass that is to serve from now on; null if the one that served has set with no successor. */
export interface Decision {
  readonly next: OpenPass | null;
  readonly reason: Extract<HandoffReason, 'risen' | 'setting' | 'higher'>;
}

export type Choose = (candidates: readonly OpenPass[], nowMs: number) => OpenPass | null;

export class Policy {
  readonly overlapMs: number;
  readonly #settings: Scenario['handoff'];
  readonly #endMs: number;
  readonly #elevationDeg: (pass: OpenPass, timeMs: number) => number;

  constructor(
    settings: Scenario['handoff'],
    endMs: number,
    elevationDeg: (pass: OpenPass, timeMs: number) => number,
  ) {
    this.overlapMs = Math.round(settings.overlapS * SECOND_MS);
    this.#settings = settings;
    this.#endMs = endMs;
    this.#elevationDeg = elevationDeg;
  }

  /** The highest under highest-elevation; otherwise the one that stays up longest. */
  readonly choose: Choose = (candidates, nowMs) => {
    const score = (pass: OpenPass): number =>
      this.#reallocates() ? this.#elevationDeg(pass, nowMs) : pass.setMs;
    let best: { pass: OpenPass; score: number } | null = null;
    for (const pass of candidates) {
      const value = score(pass);
      if (!best || value > best.score) best = { pass, score: value };
    }
    return best?.pass ?? null;
  };

  /** Null leaves things as they are. */
  decide(
    nowMs: number,
    serving: OpenPass | null,
    usable: readonly OpenPass[],
    choose = this.choose,
  ): Decision | null {
    if (!serving) {
      const next = choose(usable, nowMs);
      return next && { next, reason: 'risen' };
    }

    if (this.isSeeking(nowMs, serving)) {
      const outlasting = usable.filter(({ setMs }) => setMs > serving.setMs);
      const next = choose(outlasting, nowMs);
      return next || nowMs >= serving.setMs ? { next, reason: 'setting' } : null;
    }

    if (!this.#reallocates() || nextReallocationMs(nowMs - 1) !== nowMs) return null;
    const lasting = usable.filter((pass) => !this.isSeeking(nowMs, pass));
    const next = choose(lasting, nowMs);
    const neededDeg = this.#elevationDeg(serving, nowMs) + this.#settings.hysteresisDeg;
    return next && this.#elevationDeg(next, nowMs) > neededDeg ? { next, reason: 'higher' } : null;
  }

  /** Whether it is time for the next satellite to join. */
  isSeeking(nowMs: number, serving: OpenPass | null): boolean {
    return !serving || nowMs >= this.#seekFromMs(serving);
  }

  /** When to decide again, given who serves after this decision and whether that is new. */
  nextDecisionMs(
    nowMs: number,
    serving: OpenPass | null,
    isNew: boolean,
    nextRiseMs: number,
  ): number {
    if (!serving) return nextRiseMs;

    const seekFromMs = this.#seekFromMs(serving);
    if (nowMs < seekFromMs) {
      return this.#reallocates() ? Math.min(seekFromMs, nextReallocationMs(nowMs)) : seekFromMs;
    }
    // A satellite that took over within its last moments needs a successor at once.
    return isNew ? Math.floor(nowMs) + 1 : Math.min(serving.setMs, nextRiseMs);
  }

  /** A pass is cut at the run's end, but the lookups under way then still need its satellite. */
  endOfTurnMs({ setMs }: OpenPass): number {
    return setMs < this.#endMs ? setMs : Number.MAX_SAFE_INTEGER;
  }

  #seekFromMs(pass: OpenPass): number {
    return this.endOfTurnMs(pass) - this.overlapMs;
  }

  #reallocates(): boolean {
    return this.#settings.policy === 'highest-elevation';
  }
}

function nextReallocationMs(afterMs: number): number {
  const past = Math.floor((afterMs - REALLOCATE_OFFSET_MS) / REALLOCATE_EVERY_MS);
  return (past + 1) * REALLOCATE_EVERY_MS + REALLOCATE_OFFSET_MS;
}
