import { batch, computed, signal } from '@preact/signals';
import type { LookupTrace } from '../../server/api/lookup-view.ts';

const HOP_VIEWING_MS = 1100;
/** A search of hundreds of hops hurries. */
const LONGEST_VIEWING_MS = 40_000;
/** A single hop stops just short of its end, so that it is still the one under way. */
const ALL_BUT_DONE = 0.999;

/** The selected lookup on its way, by a clock of its own. */
export class LookupTravel {
  readonly lookup: LookupTrace;
  /** How many hops it has made, with the fraction of the one under way. */
  readonly progress = signal(0);
  readonly hopsDone = computed(() => Math.floor(this.progress.value));
  readonly isMoving = computed(() => this.progress.value < this.#stop.value);
  /** Whether it is going all the way, and not just one hop. */
  readonly isPlaying = computed(() => this.isMoving.value && this.#stop.value === this.#hopCount);

  readonly #stop = signal(0);
  readonly #hopCount: number;

  constructor(lookup: LookupTrace) {
    this.lookup = lookup;
    this.#hopCount = lookup.hops.length;
    this.replay();
  }

  replay(): void {
    this.#go(0, this.#hopCount);
  }

  togglePlay(): void {
    const progress = this.progress.value;
    if (this.isPlaying.value) this.#go(progress, progress);
    else this.#go(progress < this.#hopCount ? progress : 0, this.#hopCount);
  }

  /** Makes that hop alone. Past the last one, it shows the outcome. */
  goToHop(index: number): void {
    const start = Math.min(Math.max(index, 0), this.#hopCount);
    this.#go(start, Math.min(start + ALL_BUT_DONE, this.#hopCount));
  }

  step(direction: 1 | -1): void {
    this.goToHop(this.hopsDone.value + direction);
  }

  /** @param elapsedMs Real time since the last call. */
  tick(elapsedMs: number): void {
    if (!this.isMoving.value) return;
    const hurriedMs = this.isPlaying.value ? LONGEST_VIEWING_MS / this.#hopCount : Infinity;
    const hops = elapsedMs / Math.min(HOP_VIEWING_MS, hurriedMs);
    this.progress.value = Math.min(this.progress.value + hops, this.#stop.value);
  }

  #go(from: number, to: number): void {
    batch(() => {
      this.progress.value = from;
      this.#stop.value = to;
    });
  }
}
