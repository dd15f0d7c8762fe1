import type { PassView } from '../coverage/pass-view.ts';

/** Of a list of passes, on the command line and in exports. */
export const PASS_COLUMNS = [
  'satelliteId',
  'rise',
  'peak',
  'set',
  'peakElevationDeg',
  'riseAzimuthDeg',
  'setAzimuthDeg',
  'clippedStart',
  'clippedEnd',
] as const satisfies readonly (keyof PassView)[];
