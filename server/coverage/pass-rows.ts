// Passes as rows of numbers in one array, which costs the collector nothing and moves between
// threads without a copy.

/** Where each value stands in a row. */
export const RISE_MS = 0;
export const SET_MS = 1;
export const PEAK_MS = 2;
export const PEAK_ELEVATION_DEG = 3;
export const RISE_AZIMUTH_DEG = 4;
export const SET_AZIMUTH_DEG = 5;
export const SATELLITE_ID = 6;

/** Statistics need only the edges, which are found in half the time. */
export const ROW_WIDTHS = { edges: 2, full: 7 } as const;
export type Detail = keyof typeof ROW_WIDTHS;

const FIRST_ROWS = 64;
const GROWTH = 1.5;

export class PassRows {
  readonly width: number;
  /** Replaced as it grows. Only the first `length` values count. */
  values: Float64Array;
  length = 0;

  constructor(detail: Detail) {
    this.width = ROW_WIDTHS[detail];
    this.values = new Float64Array(FIRST_ROWS * this.width);
  }

  /** Returns where the new row begins. */
  addRow(): number {
    this.#extend(this.width);
    return this.length - this.width;
  }

  append(values: Float64Array, from: number, to: number): void {
    const start = this.length;
    this.#extend(to - from);
    this.values.set(values.subarray(from, to), start);
  }

  #extend(count: number): void {
    this.length += count;
    if (this.length <= this.values.length) return;

    const grown = new Float64Array(Math.ceil(this.length * GROWTH));
    grown.set(this.values);
    this.values = grown;
  }
}

/** The rows of several sites, one site after another. */
export interface PackedRows {
  readonly values: Float64Array<ArrayBuffer>;
  /** Where each site's rows end. */
  readonly ends: number[];
}

/** Empties the sites' rows into one array. */
export function packRows(sites: readonly PassRows[]): PackedRows {
  const values = new Float64Array(sites.reduce((sum, rows) => sum + rows.length, 0));
  let end = 0;
  const ends = sites.map((rows) => {
    values.set(rows.values.subarray(0, rows.length), end);
    end += rows.length;
    rows.length = 0;
    return end;
  });
  return { values, ends };
}

export function unpackRows({ values, ends }: PackedRows, sites: readonly PassRows[]): void {
  for (const [index, rows] of sites.entries()) {
    rows.append(values, index === 0 ? 0 : ends[index - 1], ends[index]);
  }
}
