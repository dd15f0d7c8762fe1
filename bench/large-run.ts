// The run on which the stream and the page are measured, behind a real `skychord serve`.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { DAY_MS, formatTime, MINUTE_MS, SECOND_MS, type TimeSpan } from '../server/common/time.ts';
import { cpuSecondsOf, SKYCHORD } from './measure.ts';
import { spreadSites, type Workload } from './workload.ts';

export const SUB_CHORDS = 100;
const LOOKUPS_PER_DAY = 10_000;
const SERVED_DURATION_MS = 30 * MINUTE_MS;
const USAGE_ANSWERER = new URL('./answer-usage.js', import.meta.url).href;

export interface ServedRun {
  /** The page, which opens on the run. It ends in a slash. */
  readonly url: string;
  readonly databaseFile: string;
  readonly runId: number;
  readonly span: TimeSpan;
  /** The processor time that the server has used so far. */
  cpuS(): Promise<number>;
  /** The heap and buffers of the thread that answers requests, after a collection. */
  memoryMb(): Promise<number>;
}

/** Returns the path of a scenario file. */
export function writeLargeScenario(workload: Workload, folder: string, durationMs: number): string {
  const scenario = {
    start: formatTime(workload.startMs),
    durationS: durationMs / SECOND_MS,
    constellation: { elements: workload.file },
    subChords: spreadSites(SUB_CHORDS).map(({ latDeg, lonDeg }, index) => ({
      name: `Site ${index + 1}`,
      latDeg,
      lonDeg,
      gateways: 8,
      sensors: 100,
    })),
    traffic: { lookups: Math.round((LOOKUPS_PER_DAY * durationMs) / DAY_MS) },
  };
  const file = path.join(folder, `large-${scenario.durationS}.json`);
  writeFileSync(file, JSON.stringify(scenario));
  return file;
}

/** Serves half an hour of that scenario while `use` lasts. It is recorded once for each folder. */
export async function withLargeRun<Result>(
  workload: Workload,
  folder: string,
  use: (served: ServedRun) => Promise<Result>,
): Promise<Result> {
  const scenario = writeLargeScenario(workload, folder, SERVED_DURATION_MS);
  const databaseFile = path.join(folder, 'served.db');
  const command = ['serve', scenario, '--port', '0', '--db', databaseFile];
  const server = spawn(
    process.execPath,
    ['--expose-gc', '--import', USAGE_ANSWERER, SKYCHORD, ...command],
    {
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    },
  );
  const ended = once(server, 'exit');

  try {
    const url = await urlOf(server);
    return await use({
      url,
      databaseFile,
      runId: await servedRunIdOf(url),
      span: { fromMs: workload.startMs, toMs: workload.startMs + SERVED_DURATION_MS },
      async cpuS(): Promise<number> {
        server.send('usage');
        const [usage] = await once(server, 'message');
        return cpuSecondsOf(usage);
      },
      async memoryMb(): Promise<number> {
        server.send('memory');
        const [{ heapUsed, external }] = await once(server, 'message');
        return (heapUsed + external) / 1e6;
      },
    });
  } finally {
    server.kill();
    await ended;
  }
}

/** A kept folder also holds other runs, and those of earlier builds. */
async function servedRunIdOf(url: string): Promise<number> {
  const response = await fetch(`${url}api/v1/runs?status=done`);
  const { runs }: { runs: { id: number; from: string; to: string }[] } = JSON.parse(
    await response.text(),
  );
  const run = runs.find(({ from, to }) => Date.parse(to) - Date.parse(from) === SERVED_DURATION_MS);
  if (!run) throw new Error('The served run is not in the list');
  return run.id;
}

function urlOf(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    server.once('exit', () => reject(new Error('The server ended before it printed its address')));
    server.stdout?.on('data', (text) => {
      const url = /http:\S+/.exec(String(text));
      if (url) resolve(url[0]);
    });
  });
}
