import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { decodeFrame } from '../../../../server/api/stream/frame-codec.ts';
import { inHashOrder } from '../../../support/twin.ts';
import {
  connect,
  END_MS,
  HANDOFFS,
  iso,
  LOOKUPS,
  makeRecording,
  RING_LINKS,
  STARLINK,
  START_MS,
  serve,
} from './harness.ts';

const watch = (socket, timeMs, speed, watchId = 0) =>
  socket.emit('watch', { runId: 1, time: iso(timeMs), speed, watchId });

/** Messages keep their order, so whatever the server had to send comes before this answer. */
const settle = (socket) => socket.emitWithAck('describe', {});

function watchToTheEnd(socket, timeMs, speed) {
  const segments = [];
  watch(socket, timeMs, speed);
  return new Promise((resolve) => {
    socket.on('segment', (segment, next) => {
      segments.push(segment);
      if (segment.to === iso(END_MS)) resolve(segments);
      next();
    });
  });
}

describe('watching', () => {
  test.each([1, 60, 300, 1000])('at %i× every event comes once, in order', async (speed) => {
    const fromMs = START_MS + 90_000;
    const segments = await watchToTheEnd(connect(await serve()), fromMs, speed);
    const sent = (kind) => segments.flatMap(({ events }) => events[kind]);
    const later = (events) => events.filter(({ timeMs }) => timeMs > fromMs);

    expect(sent('handoffs').map(({ time }) => time)).toEqual(
      later(HANDOFFS).map(({ timeMs }) => iso(timeMs)),
    );
    expect(sent('lookups').map(({ id }) => id)).toEqual(later(LOOKUPS).map(({ id }) => id));
    expect(sent('rings').flatMap(({ links }) => links)).toEqual(
      later(RING_LINKS).map(({ node, successor }) => [node, successor]),
    );
    expect(segments.slice(1).map(({ from }) => from)).toEqual(
      segments.slice(0, -1).map(({ to }) => to),
    );
  });

  test('a handoff has an ISO time and the SHA-1 of its satellite', async () => {
    const handoff = { ...HANDOFFS[0], to: 44713 };
    const socket = connect(await serve(makeRecording({ handoffsIn: () => [handoff] })));
    watch(socket, START_MS, 1);

    const [{ state }] = await once(socket, 'segment');
    expect(state.handoffs).toMatchObject([
      { time: '2022-06-17T00:00:00.000Z', chordId: '399f5c89aa330b742a0892b273582bd4402f72ba' },
    ]);
  });

  test('a viewer that does not acknowledge gets one segment, and then its last seek', async () => {
    const socket = connect(await serve());
    const received = [];
    socket.on('segment', (segment, next) => received.push({ segment, next }));

    for (let seek = 1; seek <= 50; seek++) watch(socket, START_MS + seek * 1000, 1000, seek);
    await settle(socket);
    expect(received).toHaveLength(1);

    received[0].next();
    await settle(socket);
    expect(received).toHaveLength(2);
    expect(received[1].segment).toMatchObject({ watchId: 50, from: iso(START_MS + 50_000) });
  });

  test('one viewer that stands still does not hold up another', async () => {
    const server = await serve();
    const [still, moving] = [connect(server), connect(server)];
    watch(still, START_MS, 1);
    const [first, next] = await once(still, 'segment');

    await watchToTheEnd(moving, START_MS + 3_600_000, 1000);
    next();
    const [second] = await once(still, 'segment');
    expect(second.from).toBe(first.to);
  });

  test('a slow viewer loses no event', async () => {
    const socket = connect(await serve());
    const times = [];
    watch(socket, START_MS, 1000);

    for (let reached = ''; reached !== iso(END_MS); ) {
      const [segment, next] = await once(socket, 'segment');
      times.push(...segment.events.handoffs.map(({ time }) => time));
      reached = segment.to;
      setTimeout(next, 20);
    }
    expect(times).toEqual(HANDOFFS.slice(1).map(({ timeMs }) => iso(timeMs)));
  });

  test('backwards, the segments run to the start, and no frame comes twice', async () => {
    const socket = connect(await serve());
    const segments = [];
    socket.emit('watch', { runId: 1, time: iso(END_MS), speed: 1000, direction: -1 });
    await new Promise((resolve) => {
      socket.on('segment', (segment, next) => {
        segments.unshift(segment);
        if (segment.from === iso(START_MS)) resolve();
        next();
      });
    });

    const frames = segments.flatMap(({ frames }) => frames.map(decodeFrame).reverse());
    expect(frames.map(({ timeMs }) => (timeMs - START_MS) / 60_000)).toEqual([
      ...Array(122).keys(),
    ]);
    expect(segments.flatMap(({ events }) => events.handoffs).map(({ time }) => time)).toEqual(
      HANDOFFS.slice(1).map(({ timeMs }) => iso(timeMs)),
    );
  });

  test('a state leaves out the links of the main chord that are as they would be', async () => {
    const ring = inHashOrder(STARLINK.slice(0, 8).map(({ id }) => String(id)));
    const [first, gone, ...rest] = ring;
    const links = [first, ...rest].map((node, index, nodes) => {
      return { subChord: null, node, successor: nodes[(index + 1) % nodes.length] };
    });
    const socket = connect(await serve(makeRecording({ ringLinksAt: () => links })));
    watch(socket, START_MS, 1);

    const [{ state }] = await once(socket, 'segment');
    expect(state.rings.flatMap((event) => event.links).sort()).toEqual(
      [
        [first, rest[0]],
        [gone, null],
      ].sort(),
    );
  });

  test('a decayed satellite is NaN in the frames, and its neighbour is not', async () => {
    const decayed = { ...STARLINK[0], epochMs: START_MS - 3e10, bstarPerEarthRadius: 0.5 };
    const socket = connect(await serve(makeRecording({ elementSets: [decayed, STARLINK[1]] })));
    watch(socket, START_MS, 1);

    const [{ frames }] = await once(socket, 'segment');
    const isMissing = Array.from(decodeFrame(frames[0]).ecefKm, Number.isNaN);
    expect(isMissing).toEqual([true, true, true, false, false, false]);
  });
});

test('the handoffs near a time are split at it', async () => {
  const socket = connect(await serve(makeRecording({ eventsIn: () => [] })));
  const request = { runId: 1, time: iso(HANDOFFS[100].timeMs) };
  const { result } = await socket.emitWithAck('nearby', request);

  expect(result.earlier.at(-1).time).toBe(request.time);
  expect(result.later[0].time).toBe(iso(HANDOFFS[101].timeMs));
  expect([result.earlier.length, result.later.length]).toEqual([40, 40]);
});

test('events stand beside handoffs, and a loss with a merge or relay begins no outage', async () => {
  const socket = connect(await serve());
  const { result } = await socket.emitWithAck('nearby', { runId: 1, time: iso(START_MS) });
  const ofNorth = result.later
    .filter(({ subChord, kind }) => subChord === 'North' && !['acquire', 'handoff'].includes(kind))
    .map(({ kind, beginsOutage }) => (beginsOutage ? `${kind}, outage` : kind));

  expect(result.earlier.map(({ kind }) => kind)).toEqual(['acquire', 'fault']);
  expect(ofNorth).toEqual([
    ...['loss', 'merge', 'split, outage'],
    ...['loss', 'relay', 'relay, outage'],
    'loss, outage',
  ]);
});

describe('errors', () => {
  const good = { runId: 1, time: iso(START_MS), speed: 1 };

  test.each([
    ['watch', { ...good, speed: 0 }, 'bad-request', /^speed: /],
    ['watch', { ...good, speed: 1001 }, 'bad-request', /^speed: .*1000/],
    ['watch', { ...good, direction: 0 }, 'bad-request', /^direction: /],
    ['watch', { ...good, time: 'noon' }, 'bad-request', /^time: "noon"/],
    ['watch', { ...good, time: iso(END_MS + 1) }, 'bad-request', /outside the run/],
    ['watch', { ...good, sped: 1 }, 'bad-request', /^sped: /],
    ['watch', { ...good, runId: 7 }, 'unknown-run', /run 7/],
    ['watch', null, 'bad-request', /^request: /],
    ['nearby', { runId: '1', time: good.time }, 'bad-request', /^runId: /],
    ['describe', [], 'bad-request', /^request: /],
    ['play', {}, 'bad-request', /"play" is no event/],
  ])('%s %j is refused, and the viewer stays', async (event, request, code, detail) => {
    const socket = connect(await serve());
    const { error } = await socket.emitWithAck(event, request);

    expect(error).toEqual({ code, detail: expect.stringMatching(detail) });
    expect((await settle(socket)).result.name).toBe('Made up');
  });

  test('without an acknowledgement the error comes as an event', async () => {
    const socket = connect(await serve());
    socket.emit('watch');
    expect(await once(socket, 'problem')).toMatchObject([{ code: 'bad-request' }]);
  });

  test('a recording that cannot be read is logged, and its error kept from the viewer', async () => {
    const lookupsIn = () => {
      throw new Error('private');
    };
    const server = await serve(makeRecording({ lookupsIn }));
    const socket = connect(server);
    watch(socket, START_MS, 1);

    const [problem] = await once(socket, 'problem');
    expect(problem).toEqual({ code: 'internal', detail: expect.not.stringContaining('private') });
    expect(server.logged).toMatchObject([{ err: { message: 'private' } }]);
  });

  test('a viewer whose answers pile up is dropped', async () => {
    const socket = connect(await serve());
    await settle(socket);
    for (let request = 0; request < 2000; request++) socket.emit('describe', {}, () => {});
    expect((await once(socket, 'disconnect'))[0]).toMatch(/transport/);
  });

  test('a request that the server does not allow gets no connection', async () => {
    const socket = connect(await serve(makeRecording(), { allow: () => false }));
    await once(socket, 'connect_error');
    expect(socket.connected).toBe(false);
  });
});
