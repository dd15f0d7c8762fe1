import type { PassSample } from '../../../server/api/routes/reports/pass-details.ts';

export interface TrackPoint extends Omit<PassSample, 'time'> {
  readonly timeMs: number;
}

export function trackOf(samples: readonly PassSample[]): TrackPoint[] {
  return samples.map(({ time, ...sample }) => ({ ...sample, timeMs: Date.parse(time) }));
}

/** Between the two nearest points. Null before the first and after the last. */
export function pointAt(track: readonly TrackPoint[], timeMs: number): TrackPoint | null {
  const index = track.findIndex((point) => point.timeMs >= timeMs);
  if (index === -1) return null;
  const after = track[index];
  if (after.timeMs === timeMs) return after;
  if (index === 0) return null;

  const before = track[index - 1];
  const share = (timeMs - before.timeMs) / (after.timeMs - before.timeMs);
  const between = (field: Exclude<keyof TrackPoint, 'sunlit'>): number =>
    before[field] + share * (after[field] - before[field]);
  // The short way round, which may cross north.
  const turnDeg = ((after.azimuthDeg - before.azimuthDeg + 540) % 360) - 180;

  return {
    timeMs,
    azimuthDeg: (before.azimuthDeg + share * turnDeg + 360) % 360,
    elevationDeg: between('elevationDeg'),
    rangeKm: between('rangeKm'),
    rangeRateKmS: between('rangeRateKmS'),
    dopplerHzPerGhz: between('dopplerHzPerGhz'),
    sunlit: (share < 0.5 ? before : after).sunlit,
  };
}

export function dopplerKhzOf({ dopplerHzPerGhz }: TrackPoint, carrierMhz: number): number {
  const carrierGhz = carrierMhz / 1000;
  return (dopplerHzPerGhz * carrierGhz) / 1000;
}
