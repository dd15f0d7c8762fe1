// Prints the handoffs of the run that a server shows, one line of JSON each.
// Usage: node watch-handoffs.js [URL]. It needs socket.io-client, and reads SKYCHORD_TOKEN if set.
import { io } from 'socket.io-client';

/** @import { Socket } from 'socket.io-client' */
/** @import { Answer, ServerEvents, ViewerEvents } from 'skychord/stream' */

const FASTEST_SPEED = 1000;
const url = process.argv[2] ?? 'http://127.0.0.1:8420';

/**
 * @param {string} cause
 * @returns {never}
 */
function fail(cause) {
  console.error(`${url}: ${cause}`);
  process.exit(1);
}

/**
 * @template Result
 * @param {Answer<Result>} answer
 * @returns {Result}
 */
function resultOf(answer) {
  return 'error' in answer ? fail(answer.error.detail) : answer.result;
}

const token = process.env.SKYCHORD_TOKEN;
/** @type {Record<string, string>} */
const extraHeaders = token ? { Authorization: `Bearer ${token}` } : {};

/** @type {Socket<ServerEvents, ViewerEvents>} */
const socket = io(url, { extraHeaders, reconnection: false });
socket.on('connect_error', ({ message }) => fail(message));
socket.on('problem', ({ detail }) => fail(detail));
socket.on('disconnect', (reason) => {
  if (reason !== 'io client disconnect') fail(reason);
});

const run = resultOf(await socket.emitWithAck('describe', {}));

socket.on('segment', ({ to, state, events }, next) => {
  // The first segment's state has the handoffs of the very start.
  for (const handoff of [...(state?.handoffs ?? []), ...events.handoffs]) {
    console.log(JSON.stringify(handoff));
  }

  if (to === run.to) socket.close();
  else next();
});

resultOf(
  await socket.emitWithAck('watch', { runId: run.id, time: run.from, speed: FASTEST_SPEED }),
);
