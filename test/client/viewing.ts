// The page's state against a real stream server, with time passed in by hand.
import { setTimeout } from 'node:timers/promises';
import { Connection } from '../../client/state/connection.ts';
import { connect } from '../server/api/stream/harness.ts';

const PATIENCE_MS = 60_000;

export async function until(condition) {
  const deadlineMs = performance.now() + PATIENCE_MS;
  while (!condition()) {
    if (performance.now() > deadlineMs) throw new Error(`Never true: ${condition}`);
    await setTimeout(1);
  }
}

export async function open(server, runId = null, opening = {}) {
  const socket = connect(server);
  const connection = new Connection(socket, runId, opening);
  await until(() => connection.player.value?.replay.value);
  return { socket, connection, player: connection.player.value };
}

export async function seek(player, timeMs, speed = player.speed.value) {
  player.setSpeed(speed);
  player.seek(timeMs);
  await until(() => player.soughtMs.value === null && !player.isWaiting);
}

/** In whichever direction the time lies. @param frameMs The most real time that one tick takes. */
export async function playTo(player, timeMs, frameMs = Number.POSITIVE_INFINITY) {
  if (timeMs === player.timeMs.value) return;
  player.play(Math.sign(timeMs - player.timeMs.value));
  await until(() => {
    player.tick(Math.min(Math.abs(timeMs - player.timeMs.value) / player.speed.value, frameMs));
    return player.timeMs.value === timeMs;
  });
}

export function positionsOf(player) {
  const ecefKm = new Float64Array(3 * player.run.description.satellites.length);
  player.replay.value.readPositions(ecefKm);
  return ecefKm;
}
