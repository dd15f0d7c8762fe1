// What the whole page costs while it plays the large run at 60×: time per frame, and memory.
import { existsSync } from 'node:fs';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { InputError } from '../server/common/errors.ts';
import { packagePath } from '../server/common/package-path.ts';
import { formatTime, MINUTE_MS } from '../server/common/time.ts';
import { withChromium } from './chromium.ts';
import { type Figure, percentile, type Study } from './figure.ts';
import { type ServedRun, withLargeRun } from './large-run.ts';
import type { Workload } from './workload.ts';

const FRAME_LIMIT_MS = 8;
const GROWTH_LIMIT_MB = 5;
const MEMORY_MINUTES = 10;
/** Only a guard against hangs. */
const PATIENCE_MS = 10 * MINUTE_MS;
const FRAME_STAMP = 'frame';
/** A paused page draws nothing, so its frames must not be counted. */
const STAMP_PLAYING_FRAMES = `requestAnimationFrame(function stamp() {
  if (document.querySelector('[aria-label=Pause]')) console.timeStamp('${FRAME_STAMP}');
  requestAnimationFrame(stamp);
})`;
/** Each frame is told that 1/60 s has passed, so that every machine plays the same frames. */
const PACE_FRAMES = `{
  const request = requestAnimationFrame;
  let [lastMs, count] = [0, 0];
  window.requestAnimationFrame = (callback) =>
    request((nowMs) => {
      if (nowMs !== lastMs) [lastMs, count] = [nowMs, count + 1];
      callback((count * 1000) / 60);
    });
}`;

interface TraceEvent {
  readonly name: string;
  /** The processor time that its thread had used, in microseconds. */
  readonly tts: number;
  readonly args?: { readonly data?: { readonly message?: string } };
}

async function openPaused(browser: Browser, { url, span }: ServedRun): Promise<Page> {
  if (!existsSync(packagePath('dist/client/index.html'))) {
    throw new InputError('the page is not built; run npm run build:client first');
  }

  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(PACE_FRAMES);
  await page.goto(`${url}?time=${formatTime(span.fromMs)}`);
  await page.getByRole('button', { name: 'Reset view' }).waitFor();
  await page.getByRole('button', { name: '60×', exact: true }).click();
  return page;
}

/** From the start to the end. It waits in the page, since Playwright's polling would be counted. */
async function playThrough(page: Page, { span }: ServedRun): Promise<void> {
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await page.evaluate(`new Promise((resolve) => {
    let hasStarted = false;
    const poll = setInterval(() => {
      const isAtEnd = document.querySelector('[role=timer]').dateTime === '${formatTime(span.toMs)}';
      hasStarted ||= !isAtEnd;
      if (hasStarted && isAtEnd) resolve(clearInterval(poll));
    }, 500);
  })`);
}

/** All that the main thread does from one frame to the next, and none of its waiting. */
async function measureFrames(browser: Browser, served: ServedRun): Promise<Figure[]> {
  const page = await openPaused(browser, served);
  await page.evaluate(STAMP_PLAYING_FRAMES);

  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await playThrough(page, served);
  const trace: { traceEvents: TraceEvent[] } = JSON.parse(String(await browser.stopTracing()));

  const framesMs = framesMsOf(trace.traceEvents);
  return [
    {
      name: "main thread's CPU per frame, median",
      value: percentile(framesMs, 0.5),
      unit: 'ms',
      limit: FRAME_LIMIT_MS,
    },
    { name: "main thread's CPU per frame, 9 in 10", value: percentile(framesMs, 0.9), unit: 'ms' },
    { name: 'measured over', value: framesMs.length, unit: 'frames' },
  ];
}

function framesMsOf(events: readonly TraceEvent[]): number[] {
  const stampsUs = events
    .filter(({ name, args }) => name === 'TimeStamp' && args?.data?.message === FRAME_STAMP)
    .map(({ tts }) => tts)
    .sort((first, second) => first - second);
  return stampsUs.slice(1).map((stampUs, index) => (stampUs - stampsUs[index]) / 1000);
}

/** Objects, array buffers and the browser's own objects, once the garbage is gone. */
async function heldMb(session: CDPSession): Promise<number> {
  await session.send('HeapProfiler.collectGarbage');
  const heap = await session.send('Runtime.getHeapUsage');
  return (heap.usedSize + heap.backingStorageSize + heap.embedderHeapUsedSize) / 1e6;
}

function memoryMinutes(): number {
  const text = process.env.PAGE_MEMORY_MINUTES;
  const minutes = text === undefined ? MEMORY_MINUTES : Number(text);
  if (minutes > 0 && Number.isFinite(minutes)) return minutes;
  throw new InputError(`PAGE_MEMORY_MINUTES: "${text}" is not a number above 0`);
}

/** Plays the run over and over, and compares like with like: the page at the run's end. */
async function measureMemory(browser: Browser, served: ServedRun): Promise<Figure[]> {
  const lengthMs = memoryMinutes() * MINUTE_MS;
  const page = await openPaused(browser, served);
  const session = await page.context().newCDPSession(page);
  await playThrough(page, served);
  const firstMb = await heldMb(session);

  const startedMs = performance.now();
  while (performance.now() - startedMs < lengthMs) await playThrough(page, served);
  const minutes = (performance.now() - startedMs) / MINUTE_MS;
  const growthMb = (await heldMb(session)) - firstMb;

  return [
    { name: 'held after playing the run once', value: firstMb, unit: 'MB' },
    { name: 'played on for', value: minutes, unit: 'min' },
    { name: 'growth in that time', value: growthMb, unit: 'MB', limit: GROWTH_LIMIT_MB },
  ];
}

export default function pageStudies(workload: Workload, folder: string): Study[] {
  const study = (name: string, measure: typeof measureFrames): Study => ({
    name,
    measure: () =>
      withLargeRun(workload, folder, (served) =>
        withChromium((browser) => measure(browser, served)),
      ),
  });
  return [study('page, frames', measureFrames), study('page, memory', measureMemory)];
}
