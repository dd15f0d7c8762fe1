import type { TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { MaskedSite } from './mask.ts';
import {
  type PassRows,
  PEAK_ELEVATION_DEG,
  PEAK_MS,
  RISE_AZIMUTH_DEG,
  RISE_MS,
  SATELLITE_ID,
  SET_AZIMUTH_DEG,
  SET_MS,
} from './pass-rows.ts';
import { joinPassTables, type PassTable } from './pass-table.ts';
import { type SearchOptions, searchOf, searchWindows } from './windows.ts';

export type { MaskedSite };

/** Every pass of every satellite in the span: one table per site, in the sites' order. */
export async function findPasses(
  sets: readonly ElementSet[],
  sites: readonly MaskedSite[],
  span: TimeSpan,
  options: SearchOptions = {},
): Promise<PassTable[]> {
  const parts = sites.map((): PassTable[] => []);
  for await (const tables of streamPasses(sets, sites, span, options)) {
    for (const [site, table] of tables.entries()) parts[site].push(table);
  }
  // Each site's parts are let go as soon as they are joined.
  return parts.map((tables) => joinPassTables(tables.splice(0)));
}

/** The same tables in consecutive parts, so that memory does not grow with the span. */
export async function* streamPasses(
  sets: readonly ElementSet[],
  sites: readonly MaskedSite[],
  span: TimeSpan,
  options: SearchOptions = {},
): AsyncGenerator<PassTable[]> {
  for await (const found of searchWindows(searchOf(sets, sites, span, 'full'), options)) {
    yield found.sites.map((rows) => tableOf(rows, found.window));
  }
}

function tableOf(rows: PassRows, window: TimeSpan): PassTable {
  const starts = startsByRise(rows, window);
  const column = (field: number): Float64Array => {
    const values = new Float64Array(starts.length);
    for (let row = 0; row < starts.length; row++) values[row] = rows.values[starts[row] + field];
    return values;
  };

  return {
    satelliteId: column(SATELLITE_ID),
    riseMs: column(RISE_MS),
    peakMs: column(PEAK_MS),
    setMs: column(SET_MS),
    peakElevationDeg: column(PEAK_ELEVATION_DEG),
    riseAzimuthDeg: column(RISE_AZIMUTH_DEG),
    setAzimuthDeg: column(SET_AZIMUTH_DEG),
  };
}

/** Where each row begins, in order of rise. One number holds both, as a plain sort is far faster. */
function startsByRise({ values, length, width }: PassRows, window: TimeSpan): Uint32Array {
  const keys = new Float64Array(length / width);
  for (let row = 0; row < keys.length; row++) {
    keys[row] = (values[row * width + RISE_MS] - window.fromMs) * keys.length + row;
  }
  keys.sort();

  const starts = new Uint32Array(keys.length);
  for (let rank = 0; rank < keys.length; rank++) {
    starts[rank] = (keys[rank] - Math.floor(keys[rank] / keys.length) * keys.length) * width;
  }
  return starts;
}
