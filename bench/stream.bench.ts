// What a viewer of the large run costs on the wire, and how long it waits after a seek.
import { io, type Socket } from 'socket.io-client';
import { decodeFrame } from '../server/api/stream/frame-codec.ts';
import type { Segment, ServerEvents, ViewerEvents } from '../server/api/stream/protocol.ts';
import { formatTime, SECOND_MS } from '../server/common/time.ts';
import { CountingAgent } from './counting-agent.ts';
import { type Figure, percentile, type Study } from './figure.ts';
import { type ServedRun, withLargeRun } from './large-run.ts';
import type { Workload } from './workload.ts';

const SPEED = 60;
/** Of the 150 kB/s that a page may take, the rest is for its panels' requests. */
const STREAM_LIMIT_KB_S = 125;
const SEEK_LIMIT_MS = 200;
/** The page asks for the nearby entries again once it has passed so many. */
const ENTRIES_PER_REQUEST = 20;
const SEEKS = 40;
/** Steps of this share of the run land far from the last few. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** Does what the page does, but takes each segment as soon as it comes. */
class Viewer {
  readonly agent = new CountingAgent();
  readonly socket: Socket<ServerEvents, ViewerEvents>;
  runId = 0;
  #acknowledge: (() => void) | null = null;

  constructor(url: string) {
    const transportOptions = { websocket: { agent: this.agent } };
    this.socket = io(url, { transports: ['websocket'], forceNew: true, transportOptions });
  }

  async describe(): Promise<void> {
    const answer = await this.socket.emitWithAck('describe', {});
    if ('error' in answer) throw new Error(answer.error.detail);
    this.runId = answer.result.id;
  }

  watch(timeMs: number, direction: 1 | -1): Promise<Segment> {
    const request = { runId: this.runId, time: formatTime(timeMs), speed: SPEED, direction };
    this.socket.emit('watch', request, () => {});
    return this.next();
  }

  next(): Promise<Segment> {
    this.#acknowledge?.();
    return new Promise((resolve, reject) => {
      this.socket.off('problem').once('problem', ({ detail }) => reject(new Error(detail)));
      this.socket.once('segment', (segment, acknowledge) => {
        this.#acknowledge = acknowledge;
        for (const frame of segment.frames) decodeFrame(frame);
        resolve(segment);
      });
    });
  }
}

async function withViewer<Result>(
  { url }: ServedRun,
  use: (viewer: Viewer) => Promise<Result>,
): Promise<Result> {
  const viewer = new Viewer(url);
  try {
    await viewer.describe();
    return await use(viewer);
  } finally {
    viewer.socket.close();
  }
}

/** Plays the whole run, and counts all from the first seek on. */
async function measurePlay(
  served: ServedRun,
  viewer: Viewer,
  direction: 1 | -1,
): Promise<Figure[]> {
  const { fromMs, toMs } = served.span;
  const [startMs, endMs] = direction > 0 ? [fromMs, toMs] : [toMs, fromMs];
  const [bytesBefore, cpuBeforeS] = [viewer.agent.bytes, await served.cpuS()];

  for (let segment = await viewer.watch(startMs, direction); ; segment = await viewer.next()) {
    const { handoffs } = segment.events;
    for (let index = 0; index < handoffs.length; index += ENTRIES_PER_REQUEST) {
      await viewer.socket.emitWithAck('nearby', {
        runId: viewer.runId,
        time: handoffs[index].time,
      });
    }
    if (Date.parse(direction > 0 ? segment.to : segment.from) === endMs) break;
  }

  const viewingS = (toMs - fromMs) / SECOND_MS / SPEED;
  const name = `${SPEED}× ${direction > 0 ? 'forwards' : 'backwards'}`;
  const kilobytes = (viewer.agent.bytes - bytesBefore) / 1000;
  const cpuMs = ((await served.cpuS()) - cpuBeforeS) * SECOND_MS;
  return [
    {
      name: `${name}, on the wire`,
      value: kilobytes / viewingS,
      unit: 'kB/s',
      limit: STREAM_LIMIT_KB_S,
    },
    { name: `${name}, server's CPU`, value: cpuMs / viewingS, unit: 'ms/s' },
  ];
}

/** From the request until its frames are decoded. */
async function measureSeeks(served: ServedRun, viewer: Viewer): Promise<Figure[]> {
  const { fromMs, toMs } = served.span;
  const waitsMs: number[] = [];
  const cpuBeforeS = await served.cpuS();

  for (let seek = 0; seek < SEEKS; seek++) {
    const startedMs = performance.now();
    await viewer.watch(fromMs + ((seek * GOLDEN_SHARE) % 1) * (toMs - fromMs), seek % 2 ? -1 : 1);
    waitsMs.push(performance.now() - startedMs);
  }

  const cpuMs = ((await served.cpuS()) - cpuBeforeS) * SECOND_MS;
  return [
    { name: 'seek, median', value: percentile(waitsMs, 0.5), unit: 'ms', limit: SEEK_LIMIT_MS },
    { name: 'seek, 9 in 10', value: percentile(waitsMs, 0.9), unit: 'ms', limit: SEEK_LIMIT_MS },
    { name: 'seek, slowest', value: Math.max(...waitsMs), unit: 'ms' },
    { name: "seek, server's CPU", value: cpuMs / SEEKS, unit: 'ms' },
  ];
}

async function measureStream(served: ServedRun): Promise<Figure[]> {
  const startedMs = performance.now();
  const opening = await withViewer(served, async (viewer) => {
    await viewer.watch(served.span.fromMs, 1);
    return [
      {
        name: 'first viewer, until its first state',
        value: performance.now() - startedMs,
        unit: 'ms',
      },
      { name: 'first viewer, on the wire', value: viewer.agent.bytes / 1000, unit: 'kB' },
    ];
  });

  return [
    ...opening,
    ...(await withViewer(served, (viewer) => measurePlay(served, viewer, 1))),
    ...(await withViewer(served, (viewer) => measurePlay(served, viewer, -1))),
    ...(await withViewer(served, (viewer) => measureSeeks(served, viewer))),
  ];
}

export default function streamStudies(workload: Workload, folder: string): Study[] {
  return [{ name: 'stream', measure: () => withLargeRun(workload, folder, measureStream) }];
}
