// A dense city's devices, from Table 3-1 of the dissertation.
import { HOUR_MS, MINUTE_MS } from '../../common/time.ts';

export interface Preset {
  readonly perKm2: number;
  readonly reportEveryMs: number;
  /** It is at a random gateway each time that it reports. */
  readonly moves: boolean;
}

export const PRESET_NAMES = [
  'water-meter',
  'electricity-meter',
  'gas-meter',
  'vending-machine',
  'bike',
  'car',
] as const;

export type PresetName = (typeof PRESET_NAMES)[number];

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  'water-meter': { perKm2: 10_000, reportEveryMs: 12 * HOUR_MS, moves: false },
  'electricity-meter': { perKm2: 10_000, reportEveryMs: 24 * HOUR_MS, moves: false },
  'gas-meter': { perKm2: 10_000, reportEveryMs: 30 * MINUTE_MS, moves: false },
  'vending-machine': { perKm2: 150, reportEveryMs: 24 * HOUR_MS, moves: false },
  bike: { perKm2: 200, reportEveryMs: 30 * MINUTE_MS, moves: true },
  car: { perKm2: 2250, reportEveryMs: 10 * MINUTE_MS, moves: true },
};

export function deviceCount(preset: PresetName, areaKm2: number): number {
  return Math.round(PRESETS[preset].perKm2 * areaKm2);
}
