import { computed, signal } from '@preact/signals';
import type { LookupEvent } from '../../server/api/stream/protocol.ts';
import { MINUTE_MS } from '../../server/common/time.ts';
import type { Replay } from './replay.ts';

export const FASTEST_SPEED_WITH_HOPS = 60;

const HOP_VIEWING_MS = 900;
/** How long the outcome stays before the next lookup may start. */
const OUTCOME_VIEWING_MS = 2200;
/** In the run's time. Any longer, and hops would go to satellites that have long since set. */
const LONGEST_TRAVEL_MS = 3 * MINUTE_MS;
const OLDEST_TO_TRAVEL_MS = MINUTE_MS;

type Moment = Pick<Replay, 'timeMs' | 'latestLookup' | 'latestHandoffs'>;

/** Whether the latest lookup still fits the sky: it is recent, and none of its satellites has left. */
function isCurrent({ latestLookup, latestHandoffs, timeMs }: Moment): boolean {
  if (!latestLookup || timeMs - Date.parse(latestLookup.time) > OLDEST_TO_TRAVEL_MS) return false;

  const visited = new Set(latestLookup.hops.map(({ to }) => to));
  return ![...latestHandoffs.values()].some(
    ({ time, from }) => time > latestLookup.time && visited.has(String(from)),
  );
}

/** Shows one lookup at a time, slowed for the eye, and then goes on to the latest. */
export class LookupShow {
  readonly lookup = signal<LookupEvent | null>(null);
  /** How many hops it has made, with the fraction of the one under way. */
  readonly progress = signal(0);
  readonly hopsDone = computed(() => Math.floor(this.progress.value));
  /** Whether its path is on the globe. */
  readonly isDrawn = signal(false);

  #outcomeLeftMs = 0;

  /** Drops whatever was on show. @param speed 0 if the clock is paused. */
  jump(moment: Moment, speed: number): void {
    const { latestLookup } = moment;
    const isDrawn = isCurrent(moment) && speed <= FASTEST_SPEED_WITH_HOPS;
    this.lookup.value = latestLookup;
    this.isDrawn.value = isDrawn;
    this.progress.value = isDrawn && speed > 0 ? 0 : (latestLookup?.hops.length ?? 0);
    this.#outcomeLeftMs = OUTCOME_VIEWING_MS;
  }

  /** @param elapsedMs Real time for which the clock has played. */
  advance(elapsedMs: number, moment: Moment, speed: number): void {
    const hopCount = this.lookup.value?.hops.length ?? 0;

    if (this.progress.value < hopCount) {
      const hopMs = Math.min(HOP_VIEWING_MS, LONGEST_TRAVEL_MS / speed / hopCount);
      this.progress.value = Math.min(this.progress.value + elapsedMs / hopMs, hopCount);
    } else if (this.#outcomeLeftMs > 0) {
      this.#outcomeLeftMs -= elapsedMs;
    } else if (moment.latestLookup?.id !== this.lookup.value?.id) {
      this.jump(moment, speed);
    } else {
      this.isDrawn.value = false;
    }
  }
}
