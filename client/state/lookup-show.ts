import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import type { LookupTrace } from '../../server/api/lookup-view.ts';
import { MINUTE_MS } from '../../server/common/time.ts';
import type { LookupTravel } from './lookup-travel.ts';
import type { Replay } from './replay.ts';

const FASTEST_SPEED_WITH_HOPS = 60;

const HOP_VIEWING_MS = 900;
/** How long the outcome stays before the next lookup may start. */
const OUTCOME_VIEWING_MS = 2200;
/** In the run's time. Any longer, and hops would go to satellites that have long since set. */
const LONGEST_TRAVEL_MS = 3 * MINUTE_MS;
const OLDEST_TO_TRAVEL_MS = MINUTE_MS;

export interface ShownHop extends Omit<LookupTrace['hops'][number], 'via'> {
  readonly via?: readonly number[];
}

/** The physical paths are sure to be there only if it is selected. */
export interface ShownLookup extends Omit<LookupTrace, 'hops' | 'hopCount' | 'directVia' | 'home'> {
  readonly hops: readonly ShownHop[];
  readonly directVia?: readonly number[] | null;
  readonly home?: string | null;
}

type Moment = Pick<Replay, 'timeMs' | 'latestLookup' | 'latestHandoffs'>;

/** Whether a satellite that it visits has handed a sub-chord off since. */
function isOvertaken(lookup: ShownLookup, handoffs: Moment['latestHandoffs']): boolean {
  const later = [...handoffs.values()].filter(({ time }) => time > lookup.time);
  const left = new Set(later.map(({ from }) => String(from)));
  return lookup.hops.some(({ to }) => left.has(to));
}

/** Whether the latest lookup still fits the sky. */
function isCurrent({ latestLookup, latestHandoffs, timeMs }: Moment): boolean {
  if (!latestLookup || timeMs - Date.parse(latestLookup.time) > OLDEST_TO_TRAVEL_MS) return false;
  return !isOvertaken(latestLookup, latestHandoffs);
}

/**
 * The lookup on show: the selected one, or else the run's. Those are shown one at a time, slowed
 * for the eye, and each is followed by the latest.
 */
export class LookupShow {
  /** Set by the inspector. While the selected lookup is loading, none is on show. */
  readonly selected = signal<LookupTravel | 'loading' | null>(null);
  readonly isSelected = computed(() => this.selected.value !== null);

  readonly lookup: ReadonlySignal<ShownLookup | null> = computed(() =>
    this.isSelected.value ? (this.#travel.value?.lookup ?? null) : this.#latest.value,
  );
  /** How many hops it has made, with the fraction of the one under way. */
  readonly progress: ReadonlySignal<number> = computed(() =>
    this.isSelected.value ? (this.#travel.value?.progress.value ?? 0) : this.#progress.value,
  );
  readonly hopsDone = computed(() => Math.floor(this.progress.value));
  /** Whether its path is on the globe and the ring diagram: only while the clock is near it. */
  readonly isDrawn: ReadonlySignal<boolean> = computed(() => {
    if (!this.isSelected.value) return this.#isDrawn.value;
    const time = this.lookup.value?.time;
    if (time === undefined) return false;
    return Math.abs(this.#clockMs.value - Date.parse(time)) <= OLDEST_TO_TRAVEL_MS;
  });

  readonly #travel = computed(() => {
    const selected = this.selected.value;
    return selected === 'loading' ? null : selected;
  });
  readonly #clockMs = signal(-Infinity);
  readonly #latest = signal<ShownLookup | null>(null);
  readonly #progress = signal(0);
  readonly #isDrawn = signal(false);
  #outcomeLeftMs = 0;
  #checkedHandoffs: Moment['latestHandoffs'] | null = null;

  /** For a seek and for a pause: drops the run's lookup on show. @param speed 0 if paused. */
  jump(moment: Moment, speed: number): void {
    const { latestLookup } = moment;
    const isDrawn = isCurrent(moment) && Math.abs(speed) <= FASTEST_SPEED_WITH_HOPS;
    this.#outcomeLeftMs = OUTCOME_VIEWING_MS;
    batch(() => {
      this.#clockMs.value = moment.timeMs;
      this.#latest.value = latestLookup;
      this.#isDrawn.value = isDrawn;
      this.#progress.value = isDrawn && speed > 0 ? 0 : (latestLookup?.hops.length ?? 0);
    });
  }

  /** @param elapsedMs Real time for which the clock has played. */
  advance(elapsedMs: number, moment: Moment, speed: number): void {
    const hopCount = this.#latest.value?.hops.length ?? 0;
    const goesBack = speed < 0 || moment.timeMs < this.#clockMs.value;
    this.#clockMs.value = moment.timeMs;

    if (goesBack) {
      this.jump(moment, -Math.abs(speed));
    } else if (this.#hasLostItsWay(moment)) {
      this.jump(moment, speed);
    } else if (this.#progress.value < hopCount) {
      const hopMs = Math.min(HOP_VIEWING_MS, LONGEST_TRAVEL_MS / speed / hopCount);
      this.#progress.value = Math.min(this.#progress.value + elapsedMs / hopMs, hopCount);
    } else if (this.#outcomeLeftMs > 0) {
      this.#outcomeLeftMs -= elapsedMs;
    } else if (moment.latestLookup?.id !== this.#latest.value?.id) {
      this.jump(moment, speed);
    } else {
      this.#isDrawn.value = false;
    }
  }

  /** Drawn any longer, it would go down from a satellite that no longer serves the site. */
  #hasLostItsWay({ latestHandoffs }: Moment): boolean {
    const lookup = this.#latest.value;
    const haveChanged = latestHandoffs !== this.#checkedHandoffs;
    this.#checkedHandoffs = latestHandoffs;
    return (
      haveChanged && this.#isDrawn.value && lookup !== null && isOvertaken(lookup, latestHandoffs)
    );
  }
}
