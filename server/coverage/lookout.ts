// One site's watch on one satellite after another, which joins what it sees step by step into passes.
import { SECOND_MS, type TimeSpan } from '../common/time.ts';
import type { Arc } from './arc.ts';
import { Horizon } from './look.ts';
import { lowestDegOf, type MaskedSite } from './mask.ts';
import {
  type Detail,
  PassRows,
  PEAK_ELEVATION_DEG,
  PEAK_MS,
  RISE_AZIMUTH_DEG,
  RISE_MS,
  SATELLITE_ID,
  SET_AZIMUTH_DEG,
  SET_MS,
} from './pass-rows.ts';
import { findAbove, type OnStretch } from './search.ts';
import { Clearance, Sight, TurnFinder } from './sky-curves.ts';
import { Skyline } from './skyline.ts';
import { SkylineSearch } from './skyline-search.ts';

/** What all lookouts are watching. The finder moves it on. */
export interface Watch {
  readonly arc: Arc;
  readonly detail: Detail;
  /** Only passes that rise in it are kept. */
  window: TimeSpan;
  satelliteId: number;
  /** Those whose latest pass has yet to be closed. */
  readonly open: Lookout[];
}

export class Lookout {
  readonly rows: PassRows;
  readonly #watch: Watch;
  readonly #minDurationMs: number;
  readonly #clearance: Clearance;
  readonly #sight: Sight;
  readonly #elevation: TurnFinder;
  readonly #onAboveLowest: OnStretch;

  // The latest pass. It is open, and may yet grow, unless `#setMs` is NaN.
  #riseMs = Number.NaN;
  #setMs = Number.NaN;
  #peakMs = Number.NaN;
  #peakElevationDeg = Number.NaN;
  #riseAzimuthDeg = Number.NaN;
  #setAzimuthDeg = Number.NaN;

  constructor(site: MaskedSite, watch: Watch) {
    const horizon = new Horizon(site);
    this.rows = new PassRows(watch.detail);
    this.#watch = watch;
    this.#minDurationMs = Math.round((site.minDurationS ?? 0) * SECOND_MS);
    this.#clearance = new Clearance(watch.arc, horizon, lowestDegOf(site.maskDeg));
    this.#sight = new Sight(watch.arc, horizon);
    this.#elevation = new TurnFinder(this.#sight, 'elevation');

    const onInView: OnStretch = (fromMs, toMs) => this.#see(fromMs, toMs);
    if (typeof site.maskDeg === 'number') {
      this.#onAboveLowest = onInView;
    } else {
      const skyline = new SkylineSearch(this.#sight, new Skyline(site.maskDeg), onInView);
      this.#onAboveLowest = (fromMs, toMs) => skyline.search(fromMs, toMs);
    }
  }

  searchArc(): void {
    const { fromMs, toMs } = this.#watch.arc;
    findAbove(this.#clearance, fromMs, toMs, this.#onAboveLowest);
  }

  /** Whether a pass of this window's has been seen to last until this time. */
  isFollowing(timeMs: number): boolean {
    return this.#setMs >= timeMs && this.#risesInWindow();
  }

  /** Ends the latest pass, and keeps it if it counts. */
  close(): void {
    if (this.#risesInWindow() && this.#setMs - this.#riseMs >= this.#minDurationMs) this.#keep();
    this.#setMs = Number.NaN;
  }

  #risesInWindow(): boolean {
    const { fromMs, toMs } = this.#watch.window;
    return this.#riseMs >= fromMs && this.#riseMs < toMs;
  }

  #see(fromMs: number, toMs: number): void {
    const riseMs = Math.round(fromMs);
    const setMs = Math.round(toMs);
    if (setMs === riseMs) return;

    const isNew = riseMs !== this.#setMs;
    if (isNew) {
      if (Number.isNaN(this.#setMs)) this.#watch.open.push(this);
      else this.close();
      this.#riseMs = riseMs;
    }
    this.#setMs = setMs;
    if (this.#watch.detail === 'full') this.#describe(fromMs, toMs, isNew);
  }

  #describe(fromMs: number, toMs: number, isNew: boolean): void {
    const sight = this.#sight;
    if (isNew) {
      sight.moveTo(fromMs);
      this.#riseAzimuthDeg = sight.azimuthDeg;
      this.#peakElevationDeg = Number.NEGATIVE_INFINITY;
      this.#notePeak(fromMs);
    }

    const turnMs = this.#elevation.turnMs(fromMs, toMs);
    if (turnMs < toMs) {
      this.#notePeak(turnMs);
      sight.moveTo(toMs);
    }
    this.#notePeak(toMs);
    this.#setAzimuthDeg = sight.azimuthDeg;
  }

  /** @param timeMs Where the sight is. */
  #notePeak(timeMs: number): void {
    const { elevationDeg } = this.#sight;
    if (elevationDeg <= this.#peakElevationDeg) return;

    this.#peakElevationDeg = elevationDeg;
    this.#peakMs = Math.round(timeMs);
  }

  #keep(): void {
    const row = this.rows.addRow();
    const { values } = this.rows;
    values[row + RISE_MS] = this.#riseMs;
    values[row + SET_MS] = this.#setMs;
    if (this.#watch.detail === 'edges') return;

    values[row + PEAK_MS] = this.#peakMs;
    values[row + PEAK_ELEVATION_DEG] = this.#peakElevationDeg;
    values[row + RISE_AZIMUTH_DEG] = this.#riseAzimuthDeg;
    values[row + SET_AZIMUTH_DEG] = this.#setAzimuthDeg;
    values[row + SATELLITE_ID] = this.#watch.satelliteId;
  }
}
