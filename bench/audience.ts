// A thread of viewers who play a run as pages do, each at its own place and by its own clock. They
// have a thread so that their work is not counted in the requests' times.
import { setTimeout } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { io, type Socket } from 'socket.io-client';
import type { ServerEvents, ViewerEvents } from '../server/api/stream/protocol.ts';
import { formatTime, type TimeSpan } from '../server/common/time.ts';

export interface Audience {
  readonly url: string;
  readonly span: TimeSpan;
  readonly viewers: number;
  readonly speed: number;
}

/** The thread's answer to any message. It sends a first one when all are playing. */
export interface Tally {
  /** How much of the run has been sent, to all viewers together. */
  readonly receivedMs: number;
}

const { url, span, viewers, speed }: Audience = workerData;
let receivedMs = 0;

function fail(cause: string): never {
  throw new Error(`A viewer failed: ${cause}`);
}

/** Resolves at the first segment. At the run's end the viewer seeks back to its start. */
async function play(startMs: number): Promise<void> {
  const socket: Socket<ServerEvents, ViewerEvents> = io(url, {
    transports: ['websocket'],
    forceNew: true,
  });
  socket.on('connect_error', ({ message }) => fail(message));
  socket.on('disconnect', (reason) => fail(reason));
  socket.on('problem', ({ detail }) => fail(detail));

  const answer = await socket.emitWithAck('describe', {});
  if ('error' in answer) fail(answer.error.detail);
  const watch = (timeMs: number): void => {
    socket.emit('watch', { runId: answer.result.id, time: formatTime(timeMs), speed }, () => {});
  };

  // When the viewer will have played all that it has. It asks for one segment ahead.
  let playedOutMs = 0;
  socket.on('segment', async ({ from, to }, next) => {
    const lengthMs = Date.parse(to) - Date.parse(from);
    const waitMs = Math.max(0, playedOutMs - performance.now());
    playedOutMs = performance.now() + waitMs + lengthMs / speed;
    receivedMs += lengthMs;

    await setTimeout(waitMs);
    if (Date.parse(to) === span.toMs) watch(span.fromMs);
    next();
  });

  watch(startMs);
  await new Promise((resolve) => socket.once('segment', resolve));
}

function report(): void {
  const tally: Tally = { receivedMs };
  parentPort?.postMessage(tally);
}

for (let viewer = 0; viewer < viewers; viewer++) {
  await play(span.fromMs + ((span.toMs - span.fromMs) * viewer) / viewers);
}
parentPort?.on('message', report);
report();
