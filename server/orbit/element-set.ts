/** SGP4 mean elements of one satellite, checked, whatever format they came in. Plain JSON. */
export interface ElementSet {
  /** The catalogue number. */
  readonly id: number;
  /** Null where the source gives none. */
  readonly name: string | null;
  readonly epochMs: number;
  readonly meanMotionRevPerDay: number;
  readonly eccentricity: number;
  readonly inclinationDeg: number;
  readonly raanDeg: number;
  readonly argOfPerigeeDeg: number;
  readonly meanAnomalyDeg: number;
  readonly bstarPerEarthRadius: number;
}
