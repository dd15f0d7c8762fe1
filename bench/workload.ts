// What every benchmark works on: a catalogue, a start, and sites.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { DAY_MS, formatTime, HOUR_MS, type TimeSpan } from '../server/common/time.ts';
import { RAD_PER_DEG } from '../server/orbit/angles.ts';
import { readCatalogue } from '../server/orbit/catalogue.ts';
import { median } from '../server/orbit/clusters.ts';
import type { ElementSet } from '../server/orbit/element-set.ts';
import type { Site } from '../server/orbit/frames.ts';

export const MASK_DEG = 25;

/** Nearly all people live between these latitudes. */
const SOUTHERNMOST_DEG = -40;
const NORTHERNMOST_DEG = 60;
const GOLDEN_ANGLE_DEG = 180 * (3 - Math.sqrt(5));

export class Workload {
  readonly file: string;
  readonly sets: readonly ElementSet[];
  /** The first whole hour after the median epoch. */
  readonly startMs: number;

  constructor(file: string) {
    this.file = file;
    this.sets = readCatalogue([file]).elementSets;
    this.startMs = Math.ceil(median(this.sets.map((set) => set.epochMs)) / HOUR_MS) * HOUR_MS;
  }

  span(days: number): TimeSpan {
    return { fromMs: this.startMs, toMs: this.startMs + days * DAY_MS };
  }

  spanOptions(days: number): string[] {
    const { fromMs, toMs } = this.span(days);
    return ['--from', formatTime(fromMs), '--to', formatTime(toMs)];
  }
}

/** Spread evenly over the inhabited latitudes, on a spiral. */
export function spreadSites(count: number): Site[] {
  const south = Math.sin(SOUTHERNMOST_DEG * RAD_PER_DEG);
  const north = Math.sin(NORTHERNMOST_DEG * RAD_PER_DEG);

  return Array.from({ length: count }, (_, index) => ({
    latDeg: Math.asin(south + ((north - south) * (index + 0.5)) / count) / RAD_PER_DEG,
    lonDeg: ((index * GOLDEN_ANGLE_DEG) % 360) - 180,
    heightM: 0,
  }));
}

/** Returns the path of a CSV file. */
export function writeSites(folder: string, count: number): string {
  const rows = spreadSites(count).map(
    ({ latDeg, lonDeg }, index) => `Site ${index + 1},${latDeg.toFixed(4)},${lonDeg.toFixed(4)}\n`,
  );
  const file = path.join(folder, `sites-${count}.csv`);
  writeFileSync(file, `name,latDeg,lonDeg\n${rows.join('')}`);
  return file;
}
