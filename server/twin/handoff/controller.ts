import { SECOND_MS } from '../../common/time.ts';
import { Horizon } from '../../coverage/look.ts';
import type { Pass, PassTable } from '../../coverage/pass-table.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';
import { bestBy, longestRemaining, nextReallocationMs, searchFingers } from './policies.ts';
import { SharedNodes } from './shared-nodes.ts';
import { Sky } from './sky.ts';

interface Choice {
  readonly pass: Pass;
  /** The satellites that were asked in order to find it. */
  readonly asked: readonly number[];
}

/** Decides who serves one sub-chord, and when that has to be thought about again. */
export class HandoffController {
  readonly #world: World;
  readonly #sky: Sky;
  readonly #horizon: Horizon;
  readonly #sharedNodes: SharedNodes;
  readonly #overlapMs: number;
  #lastServing: number | null = null;
  #reviews = 0;

  constructor(world: World, subChord: SubChord, passes: PassTable) {
    this.#world = world;
    this.#sky = new Sky(passes);
    this.#horizon = new Horizon(subChord.settings);
    this.#sharedNodes = new SharedNodes(world, subChord);
    this.#overlapMs = Math.round(world.scenario.handoff.overlapS * SECOND_MS);
  }

  review(): void {
    const { simulator, span, slots } = this.#world;
    const { nowMs } = simulator;
    if (nowMs >= span.toMs) return;

    const inView = this.#sky.passesAt(nowMs);
    const usable = inView.filter(({ satelliteId }) => this.#sharedNodes.canTakeOn(satelliteId));
    const { serving } = this.#sharedNodes;
    const seeking = !serving || nowMs >= this.#seekFromMs(serving);

    if (!serving) this.#handOver(this.#choose(usable), nowMs === span.fromMs ? 'start' : 'risen');
    else if (seeking) this.#replace(serving, usable, inView);
    else if (this.#reallocates()) this.#climb(serving, usable);

    const review = ++this.#reviews;
    const reviewAgain = (): void => {
      if (review === this.#reviews) this.review();
    };
    const nextMs = this.#nextReviewMs(serving);
    if (nextMs < span.toMs) simulator.at(nextMs, reviewAgain);
    if (seeking && usable.length < inView.length) slots.onceFreed(reviewAgain);
  }

  #replace(serving: Pass, usable: readonly Pass[], inView: readonly Pass[]): void {
    const choice = this.#choose(usable.filter((pass) => pass.setMs > serving.setMs));
    const decays = this.#world.decaysMs.get(serving.satelliteId) === serving.setMs;
    if (choice) this.#handOver(choice, decays ? 'decayed' : 'setting');
    else if (this.#world.simulator.nowMs >= serving.setMs) {
      this.#sharedNodes.lose(inView.length > 0 ? 'no-slot' : 'no-coverage');
    }
  }

  #climb(serving: Pass, usable: readonly Pass[]): void {
    const { nowMs } = this.#world.simulator;
    if (nextReallocationMs(nowMs - 1) !== nowMs) return;

    const choice = this.#choose(usable.filter((pass) => this.#seekFromMs(pass) > nowMs));
    const neededDeg = this.#elevationDeg(serving) + this.#world.scenario.handoff.hysteresisDeg;
    if (choice && this.#elevationDeg(choice.pass) > neededDeg) this.#handOver(choice, 'higher');
  }

  #handOver(choice: Choice | null, reason: string): void {
    if (!choice) return;
    this.#sharedNodes.handOver(choice.pass, reason, this.#overlapMs, choice.asked);
    this.#lastServing = choice.pass.satelliteId;
  }

  #choose(passes: readonly Pass[]): Choice | null {
    const { policy } = this.#world.scenario.handoff;
    if (policy === 'finger-table' && passes.length > 0 && this.#lastServing !== null) {
      const idle = passes.filter(({ satelliteId }) => this.#world.slots.used(satelliteId) === 0);
      const { pass, asked } = searchFingers(
        idle.length > 0 ? idle : passes,
        this.#lastServing,
        (id) => this.#world.mainChordViewOf(id),
      );
      if (pass) return { pass, asked };
    }

    const pass = this.#reallocates()
      ? bestBy(passes, (candidate) => this.#elevationDeg(candidate))
      : longestRemaining(passes);
    return pass && { pass, asked: [] };
  }

  /** @param before Who served when this review began. */
  #nextReviewMs(before: Pass | null): number {
    const { nowMs } = this.#world.simulator;
    const { serving } = this.#sharedNodes;
    if (!serving) return this.#sky.nextRiseMs();

    const seekFromMs = this.#seekFromMs(serving);
    if (nowMs < seekFromMs) {
      return this.#reallocates() ? Math.min(seekFromMs, nextReallocationMs(nowMs)) : seekFromMs;
    }
    // A satellite that took over within its last moments needs a successor at once.
    if (serving !== before) return Math.floor(nowMs) + 1;
    return Math.min(serving.setMs, this.#sky.nextRiseMs());
  }

  /** When the next satellite should join. One that is up at the run's end needs none. */
  #seekFromMs(pass: Pass): number {
    return pass.setMs >= this.#world.span.toMs ? pass.setMs : pass.setMs - this.#overlapMs;
  }

  #reallocates(): boolean {
    return this.#world.scenario.handoff.policy === 'highest-elevation';
  }

  #elevationDeg({ satelliteId }: Pass): number {
    const positionKm = this.#world.orbitOf(satelliteId).ecefKmAt(this.#world.simulator.nowMs);
    return positionKm ? this.#horizon.elevationDeg(positionKm) : Number.NEGATIVE_INFINITY;
  }
}
