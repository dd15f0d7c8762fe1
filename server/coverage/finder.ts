// One thread's pass finder: it takes each satellite of a task along its track, past all the sites.
import type { TimeSpan } from '../common/time.ts';
import { Orbit } from '../orbit/orbit.ts';
import type { Sampler } from '../orbit/sampler.ts';
import { Arc } from './arc.ts';
import { Lookout, type Watch } from './lookout.ts';
import { type PackedRows, packRows } from './pass-rows.ts';
import type { Search, Task } from './search-plan.ts';
import { Swath } from './swath.ts';
import { STEP_MS, type Track, TrackMaker } from './track.ts';

/** So few see so little of an orbit that SGP4 is best called only where they might. */
const FEW_SITES = 3;
/** Sampled past a window's end, which is enough to finish most passes in low orbit. */
const SPARE_STEPS = 2;
/** Sampled at a time for a pass that goes on longer. */
const FOLLOWING_STEPS = 128;

export class Finder {
  readonly #batchTracks: TrackMaker;
  readonly #followingTracks: TrackMaker;
  readonly #span: TimeSpan;
  readonly #watch: Watch;
  readonly #lookouts: readonly Lookout[];
  readonly #swath: Swath;

  constructor(sampler: Sampler, { sites, span, detail }: Search) {
    this.#batchTracks = new TrackMaker(sampler, sites.length <= FEW_SITES ? 'outline' : 'exact');
    this.#followingTracks = new TrackMaker(sampler, 'exact');
    this.#span = span;
    this.#watch = { arc: new Arc(), detail, window: span, satelliteId: 0, open: [] };
    this.#lookouts = sites.map((site) => new Lookout(site, this.#watch));
    this.#swath = new Swath(sites);
  }

  /** Each site's passes, in the order of the satellites. */
  run({ sets, window }: Task): PackedRows {
    this.#watch.window = window;
    // The step before the window shows which passes rose earlier, and so belong to another.
    const firstStep = Math.floor(window.fromMs / STEP_MS) - 1;
    const endStep = Math.ceil(window.toMs / STEP_MS) + SPARE_STEPS;

    const orbits = sets.map((set) => new Orbit(set));
    for (const track of this.#batchTracks.make(orbits, { firstStep, endStep })) {
      const flight = this.#flightOn(track);
      if (!flight) continue;

      this.#watch.satelliteId = track.orbit.elementSet.id;
      this.#searchWindow(track, flight);
      this.#follow(track, flight);
      for (const lookout of this.#watch.open.splice(0)) lookout.close();
    }
    return packRows(this.#lookouts.map((lookout) => lookout.rows));
  }

  #searchWindow(track: Track, flight: TimeSpan): void {
    const { arc, window } = this.#watch;
    const swath = this.#swath;
    const firstStep = Math.floor(flight.fromMs / STEP_MS);
    const endStep = Math.ceil(Math.min(window.toMs, flight.toMs) / STEP_MS);
    swath.fit(track);

    for (let step = firstStep; step < endStep; step++) {
      const count = swath.sweep(track, step);
      if (count === 0 || !arc.fit(track, step, flight)) continue;

      for (let index = 0; index < count; index++) this.#lookouts[swath.sites[index]].searchArc();
    }
  }

  /** Sees the passes that are under way at the window's end through to their own. */
  #follow(firstTrack: Track, firstFlight: TimeSpan): void {
    const { arc, window, open } = this.#watch;
    let track = firstTrack;
    let flight: TimeSpan | null = firstFlight;
    let following = open;

    for (let step = Math.ceil(window.toMs / STEP_MS); step * STEP_MS < this.#span.toMs; step++) {
      following = following.filter((lookout) => lookout.isFollowing(step * STEP_MS));
      if (following.length === 0) return;

      if (step === track.endStep) {
        const steps = { firstStep: step, endStep: step + FOLLOWING_STEPS };
        [track] = this.#followingTracks.make([track.orbit], steps);
        flight = this.#flightOn(track);
      }
      if (!flight || !arc.fit(track, step, flight)) return;
      for (const lookout of following) lookout.searchArc();
    }
  }

  #flightOn({ orbit, firstStep, endStep }: Track): TimeSpan | null {
    return orbit.flightIn({
      fromMs: Math.max(this.#span.fromMs, firstStep * STEP_MS),
      toMs: Math.min(this.#span.toMs, endStep * STEP_MS),
    });
  }
}
