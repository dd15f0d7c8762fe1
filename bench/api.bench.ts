// Whether the server keeps answering: under load, on a very large recording, and with a stalled viewer.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { io } from 'socket.io-client';
import { DAY_MS, formatTime, SECOND_MS } from '../server/common/time.ts';
import type { Audience, Tally } from './audience.ts';
import { CountingAgent } from './counting-agent.ts';
import { type Figure, percentile, type Study } from './figure.ts';
import { type ServedRun, SUB_CHORDS, withLargeRun, writeLargeScenario } from './large-run.ts';
import { MILLION_DURATION_MS, recordMillionHandoffs } from './million-handoffs.ts';
import type { Workload } from './workload.ts';

const VIEWERS = 50;
const SPEED = 60;
const LOADED_LIMIT_MS = 50;
const LOADED_DURATION_MS = 30 * SECOND_MS;
const QUERY_INTERVAL_MS = 25;
const PAGE_LIMIT_MS = 20;
const PAGES_PER_FILTER = 21;
const STALL_MS = 10 * SECOND_MS;
const STALL_LIMIT_MB = 2;

async function call<Answer>(
  { url }: ServedRun,
  route: string,
  init?: RequestInit,
): Promise<Answer> {
  const response = await fetch(`${url}api/v1${route}`, init);
  const text = await response.text();
  if (!response.ok) throw new Error(`${route}: ${text}`);
  return JSON.parse(text);
}

/** From the request until its answer is parsed. */
async function timeMsOf(served: ServedRun, route: string): Promise<number> {
  const startedMs = performance.now();
  await call(served, route);
  return performance.now() - startedMs;
}

/** Asks by the clock and not after each answer, or a long stall would count as one slow query. */
async function timeQueriesUntil(served: ServedRun, end: Promise<unknown>): Promise<number[]> {
  const { runId } = served;
  const timing: Promise<number>[] = [];
  const clock = setInterval(() => {
    const subChord = `Site ${(timing.length % SUB_CHORDS) + 1}`;
    timing.push(timeMsOf(served, `/runs/${runId}/handoffs?subChord=${subChord}`));
  }, QUERY_INTERVAL_MS);
  await end.finally(() => clearInterval(clock));
  return Promise.all(timing);
}

/** Queues a day of the large scenario. */
async function postLargeRun(
  served: ServedRun,
  workload: Workload,
  folder: string,
): Promise<number> {
  const elements = `bench-${path.basename(workload.file)}`;
  const upload = { method: 'POST', body: new Uint8Array(readFileSync(workload.file)) };
  await call(served, `/catalogues?name=${encodeURIComponent(elements)}`, upload);

  const scenario = JSON.parse(readFileSync(writeLargeScenario(workload, folder, DAY_MS), 'utf8'));
  const { id } = await call<{ id: number }>(served, '/runs', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...scenario, constellation: { elements } }),
  });
  return id;
}

async function measureUnderLoad(
  served: ServedRun,
  workload: Workload,
  folder: string,
): Promise<Figure[]> {
  const workerData: Audience = {
    url: served.url,
    span: served.span,
    viewers: VIEWERS,
    speed: SPEED,
  };
  const audience = new Worker(new URL('./audience.js', import.meta.url), { workerData });
  const tally = async (): Promise<Tally> => {
    audience.postMessage(null);
    return (await once(audience, 'message'))[0];
  };

  try {
    await timeMsOf(served, `/runs/${served.runId}/handoffs`);
    const joiningMs = await timeQueriesUntil(served, once(audience, 'message'));
    const posting = postLargeRun(served, workload, folder);
    const postingMs = await timeQueriesUntil(served, posting);

    const [before, startedMs] = [await tally(), performance.now()];
    const timesMs = await timeQueriesUntil(served, setTimeout(LOADED_DURATION_MS));
    const receivedMs = (await tally()).receivedMs - before.receivedMs;
    const speed = receivedMs / VIEWERS / (performance.now() - startedMs);

    // This is refused unless the run was still under way.
    await call(served, `/runs/${await posting}/cancel`, { method: 'POST' });
    return [
      { name: 'handoff query, median', value: percentile(timesMs, 0.5), unit: 'ms' },
      {
        name: 'handoff query, 99 in 100',
        value: percentile(timesMs, 0.99),
        unit: 'ms',
        limit: LOADED_LIMIT_MS,
      },
      { name: 'handoff query, slowest', value: Math.max(...timesMs), unit: 'ms' },
      { name: `speed that the viewers got, of ${SPEED}×`, value: speed, unit: '×' },
      { name: 'slowest query as the viewers join', value: Math.max(...joiningMs), unit: 'ms' },
      { name: 'slowest query as the run is queued', value: Math.max(...postingMs), unit: 'ms' },
    ];
  } finally {
    await audience.terminate();
  }
}

/** Each gives the query of its nth page, so that no two pages read the same rows. */
function filtersOf({ sets, startMs }: Workload): Record<string, (page: number) => string> {
  const timeOf = (page: number): string =>
    formatTime(startMs + Math.floor((MILLION_DURATION_MS * page) / PAGES_PER_FILTER));
  const from = (page: number): string => `from=${timeOf(page)}`;
  const subChord = (page: number): string => `subChord=Site ${page + 1}`;
  const satellite = (page: number): string => `satellite=${sets[page % sets.length].id}`;

  return {
    'from and to': (page) => `${from(page)}&to=${timeOf(page + 1)}`,
    subChord,
    satellite,
    'a common kind': (page) => `kind=handoff&${from(page)}`,
    'a rare kind': (page) => `kind=loss&${from(page)}`,
    'subChord and kind': (page) => `${subChord(page)}&kind=loss`,
    'satellite and kind': (page) => `${satellite(page)}&kind=loss`,
    'subChord and satellite': (page) => `${subChord(page)}&${satellite(page)}`,
    'all together': (page) => `${subChord(page)}&${satellite(page)}&kind=handoff&${from(page)}`,
  };
}

async function measurePages(served: ServedRun, workload: Workload): Promise<Figure[]> {
  const runId = recordMillionHandoffs(served.databaseFile);
  const route = `/runs/${runId}/handoffs`;
  const figures: Figure[] = [
    { name: 'first page, which opens the run', value: await timeMsOf(served, route), unit: 'ms' },
  ];

  const allMs: number[] = [];
  for (const [name, queryOf] of Object.entries(filtersOf(workload))) {
    const timesMs: number[] = [];
    for (let page = 0; page < PAGES_PER_FILTER; page++) {
      timesMs.push(await timeMsOf(served, `${route}?${queryOf(page)}`));
      await setTimeout(QUERY_INTERVAL_MS);
    }
    figures.push({
      name: `${name}, median`,
      value: percentile(timesMs, 0.5),
      unit: 'ms',
      limit: PAGE_LIMIT_MS,
    });
    allMs.push(...timesMs);
  }
  figures.push({ name: 'slowest of these pages', value: Math.max(...allMs), unit: 'ms' });

  return [...figures, ...(await measureFirstView(served, runId))];
}

async function measureFirstView(served: ServedRun, runId: number): Promise<Figure[]> {
  const socket = io(served.url, { transports: ['websocket'], forceNew: true });
  try {
    await timeMsOf(served, `/runs/${served.runId}/handoffs`);
    const startedMs = performance.now();
    const describing = socket.emitWithAck('describe', { runId });
    const timesMs = await timeQueriesUntil(served, describing);
    const { error } = await describing;
    if (error) throw new Error(error.detail);

    return [
      { name: 'first viewer, until described', value: performance.now() - startedMs, unit: 'ms' },
      { name: 'slowest query meanwhile', value: Math.max(...timesMs), unit: 'ms' },
    ];
  } finally {
    socket.close();
  }
}

/** The viewer asks for the fastest speed, stops reading its connection, and goes on seeking. */
async function measureStall(served: ServedRun): Promise<Figure[]> {
  const agent = new CountingAgent();
  const transportOptions = { websocket: { agent } };
  const socket = io(served.url, { transports: ['websocket'], forceNew: true, transportOptions });
  const request = { runId: served.runId, time: formatTime(served.span.fromMs), speed: 1000 };

  try {
    socket.emit('watch', request);
    await new Promise((resolve) => socket.once('segment', resolve));
    agent.stopReading();
    await setTimeout(2 * SECOND_MS);
    const beforeMb = await served.memoryMb();

    const seeking = setInterval(() => socket.emit('watch', request, () => {}), 100);
    await setTimeout(STALL_MS);
    clearInterval(seeking);
    return [
      { name: "server's memory", value: beforeMb, unit: 'MB' },
      {
        name: `growth in ${STALL_MS / SECOND_MS} s`,
        value: (await served.memoryMb()) - beforeMb,
        unit: 'MB',
        limit: STALL_LIMIT_MB,
      },
    ];
  } finally {
    socket.close();
  }
}

export default function apiStudies(workload: Workload, folder: string): Study[] {
  const study = (name: string, measure: (served: ServedRun) => Promise<Figure[]>): Study => ({
    name: `api, ${name}`,
    measure: () => withLargeRun(workload, folder, measure),
  });

  return [
    study('a stalled viewer', measureStall),
    study('under load', (served) => measureUnderLoad(served, workload, folder)),
    study('a million handoffs', (served) => measurePages(served, workload)),
  ];
}
