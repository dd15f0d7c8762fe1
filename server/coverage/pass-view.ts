import { toThousandths } from '../common/rounding.ts';
import { formatTime, type TimeSpan } from '../common/time.ts';
import type { Pass } from './pass-table.ts';

/** A pass as the command line and the API show it. */
export interface PassView {
  readonly satelliteId: number;
  readonly rise: string;
  readonly peak: string;
  readonly set: string;
  readonly peakElevationDeg: number;
  readonly riseAzimuthDeg: number;
  readonly setAzimuthDeg: number;
  readonly clippedStart: boolean;
  readonly clippedEnd: boolean;
}

/** @param span The one that was searched for the pass. */
export function passView(pass: Pass, span: TimeSpan): PassView {
  return {
    satelliteId: pass.satelliteId,
    rise: formatTime(pass.riseMs),
    peak: formatTime(pass.peakMs),
    set: formatTime(pass.setMs),
    peakElevationDeg: toThousandths(pass.peakElevationDeg),
    riseAzimuthDeg: toThousandths(pass.riseAzimuthDeg) % 360,
    setAzimuthDeg: toThousandths(pass.setAzimuthDeg) % 360,
    clippedStart: pass.riseMs <= Math.round(span.fromMs),
    clippedEnd: pass.setMs >= Math.round(span.toMs),
  };
}
