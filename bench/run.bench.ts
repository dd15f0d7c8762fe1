import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { DAY_MS, formatTime, SECOND_MS } from '../server/common/time.ts';
import { type Case, SKYCHORD } from './measure.ts';
import { spreadSites, type Workload } from './workload.ts';

const SUB_CHORDS = 100;
const LOOKUPS = 10_000;

export default function runCases(workload: Workload, folder: string): Case[] {
  const scenario = {
    start: formatTime(workload.startMs),
    durationS: DAY_MS / SECOND_MS,
    constellation: { elements: workload.file },
    subChords: spreadSites(SUB_CHORDS).map(({ latDeg, lonDeg }, index) => ({
      name: `Site ${index + 1}`,
      latDeg,
      lonDeg,
      gateways: 8,
      sensors: 100,
    })),
    traffic: { lookups: LOOKUPS },
  };
  const file = path.join(folder, 'run.json');
  writeFileSync(file, JSON.stringify(scenario));

  const database = path.join(folder, 'run.db');
  return [
    {
      name: `run, ${SUB_CHORDS} sub-chords`,
      days: 1,
      command: [SKYCHORD, 'run', file, '--db', database],
      writes: database,
    },
  ];
}
