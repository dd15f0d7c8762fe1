import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Connection } from '../../client/state/connection.ts';
import { Ephemeris } from '../../server/orbit/ephemeris.ts';
import {
  connect,
  END_MS,
  EVENTS,
  HANDOFFS,
  iso,
  LOOKUPS,
  makeRecording,
  ringLinksAt,
  STARLINK,
  START_MS,
  serve,
} from '../server/api/stream/harness.ts';
import { downAt } from '../support/made-up-run.ts';
import { open, playTo, positionsOf, seek, until } from './viewing.ts';

function stateOf(player) {
  const { mainChord, latestLookup } = player.replay.value;
  const latest = [...player.latestHandoffs.value.values()];
  return {
    serving: new Map(latest.map(({ subChord, to }) => [subChord, to])),
    ways: ['North', 'South'].map((name) => player.ways.value.get(name).way),
    down: new Set(player.downSatellites.value),
    mainChord: new Map(mainChord),
    lookupId: latestLookup?.id,
  };
}

function recordedWayAt(name, timeMs) {
  const last = (events) => events.findLast((e) => e.subChord === name && e.timeMs <= timeMs);
  if (last(HANDOFFS)?.to) return 'served';

  const event = last(EVENTS);
  if (event?.kind === 'merge') return 'merged';
  return event?.kind === 'relay' && event.host ? 'relayed' : 'outage';
}

function recordedStateAt(timeMs) {
  const past = (events) => events.filter((event) => event.timeMs <= timeMs);
  const mainChord = ringLinksAt(timeMs).filter(({ subChord }) => subChord === null);
  return {
    serving: new Map(past(HANDOFFS).map(({ subChord, to }) => [subChord, to])),
    ways: ['North', 'South'].map((name) => recordedWayAt(name, timeMs)),
    down: new Set(downAt(EVENTS, timeMs)),
    mainChord: new Map(mainChord.map(({ node, successor }) => [node, successor])),
    lookupId: past(LOOKUPS).at(-1)?.id,
  };
}

test.each([10, 1000])('at %i× seeking and playing give the recorded state', async (speed) => {
  const server = await serve();
  const [{ player: playing }, { player: seeking }] = [await open(server), await open(server)];
  await seek(playing, START_MS, speed);

  // Around a handoff, a ring link at 20,000.25 ms, a lookup, a recovery, a merge, a split, a relay
  // and a segment's edge.
  const offsetsMs = [0, 999, 1000, 20_000, 20_001, 29_999, 30_000, 89_999, 90_000];
  offsetsMs.push(119_999, 120_000, 139_999, 140_000, 300_000, 320_000, 1_200_000, 5_123_456);
  for (const timeMs of [...offsetsMs.map((offsetMs) => START_MS + offsetMs), END_MS]) {
    await playTo(playing, timeMs);
    await seek(seeking, timeMs, speed);

    expect(stateOf(playing)).toEqual(recordedStateAt(timeMs));
    expect(stateOf(seeking)).toEqual(recordedStateAt(timeMs));
    expect(positionsOf(seeking)).toEqual(positionsOf(playing));
  }
  expect(playing.isPlaying.value).toBe(false);
});

test.for([
  { count: 1, stepS: 60, limitKm: 0.005 },
  { count: 10_744, stepS: 240, limitKm: 0.15 },
])(
  'frames $stepS s apart stay within $limitKm km of SGP4',
  async ({ count, stepS, limitKm }, context) => {
    const sample = STARLINK.filter((_, index) => index % 10 === 0);
    // The step goes by the number of satellites. Those that only make up the number are long gone.
    const gone = { ...STARLINK[0], meanMotionRevPerDay: 20 };
    const padding = Array.from({ length: count - 1 }, (_, id) => ({ ...gone, id: 100_000 + id }));
    const ephemeris = new Ephemeris(sample);
    const { player } = await open(
      await serve(makeRecording({ elementSets: [...sample, ...padding] })),
    );
    await seek(player, START_MS, 60);
    expect(player.run.description.frameStepS).toBe(stepS);

    let worstKm = 0;
    for (let timeMs = START_MS; timeMs < START_MS + 3_000_000; timeMs += 17_000) {
      await playTo(player, timeMs);
      const [shown, exact] = [positionsOf(player), ephemeris.ecefKmAt(timeMs)];
      for (let x = 0; x < exact.length; x += 3) {
        const errorKm = Math.hypot(...[x, x + 1, x + 2].map((axis) => shown[axis] - exact[axis]));
        worstKm = Math.max(worstKm, errorKm);
      }
    }
    await context.annotate(`Largest error: ${(worstKm * 1000).toFixed(1)} m`);
    expect(worstKm).toBeLessThan(limitKm);
  },
);

test('backwards it stops at the start, and from there goes round to the end', async () => {
  const { player } = await open(await serve());
  await seek(player, START_MS + 500_000, 1000);
  player.play(-1);
  await until(() => {
    player.tick(70);
    return !player.isPlaying.value;
  });
  expect(stateOf(player)).toEqual(recordedStateAt(START_MS));

  player.play();
  await until(() => player.soughtMs.value === null);
  expect(player.timeMs.value).toBe(END_MS);
});

test('a span is played forwards in about 25 s, up to its very end', async () => {
  const { player } = await open(await serve());
  player.play(-1);
  player.playSpan({ fromMs: START_MS + 100_000, toMs: START_MS + 400_123 });
  await until(() => {
    player.tick(700);
    return !player.isPlaying.value;
  });
  expect([player.speed.value, player.timeMs.value]).toEqual([10, START_MS + 400_123]);
});

test('it follows the wall clock, over a sleep too, until the user moves it', async () => {
  const now = vi.spyOn(Date, 'now').mockReturnValue(END_MS + 1);
  onTestFinished(() => now.mockRestore());
  const { player } = await open(await serve());
  player.followWallClock();
  expect(player.isLive.value).toBe(false);

  now.mockReturnValue(START_MS + 5000);
  player.followWallClock();
  for (const offsetMs of [5000, 7500, 3_000_000]) {
    now.mockReturnValue(START_MS + offsetMs);
    await until(() => {
      player.tick(16);
      return player.timeMs.value === START_MS + offsetMs;
    });
    expect(player.isLive.value).toBe(true);
  }
  await seek(player, START_MS);
  expect(player.isLive.value).toBe(false);
});

describe('opening another run', () => {
  const second = makeRecording({ runId: 2, summary: { digest: 'second' }, handoffsIn: () => [] });
  const openTwo = (runId) => [makeRecording(), second][runId - 1] ?? null;

  test('shows it at the time asked for, after one that is missing', async () => {
    const { connection } = await open(await serve(null, { open: openTwo }));
    connection.open(9);
    await until(() => connection.problem.value?.code === 'unknown-run');

    connection.open(2, { timeMs: START_MS + 77, paused: true });
    await until(() => connection.player.value?.replay.value);
    const { timeMs, isPlaying, latestHandoffs } = connection.player.value;
    expect([timeMs.value, isPlaying.value]).toEqual([START_MS + 77, false]);
    expect(latestHandoffs.value.size).toBe(0);
    expect(connection.problem.value).toBeNull();
  });

  test('at a time outside it says so, and shows it all the same', async () => {
    const { connection } = await open(await serve(), 1, { timeMs: END_MS + 1000 });
    expect(connection.remarks.value).toEqual([expect.stringContaining('is outside this run')]);
  });

  test('is possible after the one on show has been deleted', async () => {
    let isDeleted = false;
    const source = { open: (runId) => (isDeleted && runId === 1 ? null : openTwo(runId)) };
    const { connection, player } = await open(await serve(null, source));
    isDeleted = true;
    await until(() => {
      player.tick(1000);
      return connection.problem.value?.code === 'unknown-run';
    });

    connection.open(2);
    await until(() => connection.player.value?.replay.value);
    expect(connection.player.value.run.description.id).toBe(2);
  });
});

test('a paused clock stands still, and playing from the end starts again', async () => {
  const { player } = await open(await serve());
  player.togglePlay();
  await seek(player, END_MS - 5000);
  player.tick(1000);
  expect(player.timeMs.value).toBe(END_MS - 5000);

  await seek(player, END_MS + 5000);
  player.togglePlay();
  await until(() => player.soughtMs.value === null);
  expect(player.timeMs.value).toBe(START_MS);
});

test('of many quick seeks the last one wins', async () => {
  const { player } = await open(await serve());
  for (let minute = 100; minute > 0; minute--) player.seek(START_MS + minute * 60_000);
  await until(() => player.soughtMs.value === null);

  expect(player.timeMs.value).toBe(START_MS + 60_000);
  expect(stateOf(player)).toEqual(recordedStateAt(START_MS + 60_000));
});

test('the list of handoffs moves on with the clock', async () => {
  const { player } = await open(await serve(makeRecording({ eventsIn: () => [] })));
  await seek(player, START_MS, 1000);
  await playTo(player, HANDOFFS[200].timeMs);

  const times = () => player.entryWindow.entries.value.map(({ time }) => time);
  await until(() => {
    player.tick(0);
    return times().includes(iso(HANDOFFS[210].timeMs));
  });
  expect(times()).toContain(iso(HANDOFFS[200].timeMs));
  expect(times()).not.toContain(iso(START_MS));
});

describe('after the server restarts', () => {
  test('the clock has waited, and goes on from where it was', async () => {
    const server = await serve();
    const { socket, connection, player } = await open(server);
    await seek(player, START_MS + 500_000, 60);
    await Promise.all([once(socket, 'disconnect'), server.close()]);

    player.tick(1000);
    expect(connection.link.value).toBe('down');
    expect(player.timeMs.value).toBe(START_MS + 500_000);

    await serve(makeRecording(), { port: server.port });
    await playTo(player, START_MS + 900_000);
    expect(connection.player.value).toBe(player);
    expect(stateOf(player)).toEqual(recordedStateAt(START_MS + 900_000));
  });

  test('another run under the same number is opened afresh', async () => {
    const server = await serve();
    const { connection, player } = await open(server);
    await server.close();
    await serve(makeRecording({ summary: { digest: 'second' } }), { port: server.port });

    await until(() => connection.player.value !== player);
    expect(connection.player.value.run.description.digest).toBe('second');
  });
});

test('a page that comes before the first run waits for it', async () => {
  let runId = null;
  const server = await serve(makeRecording(), { defaultRunId: () => runId });
  const connection = new Connection(connect(server), null);
  await until(() => connection.problem.value?.code === 'no-run');

  runId = 1;
  await until(() => connection.player.value);
  expect(connection.problem.value).toBeNull();
});
