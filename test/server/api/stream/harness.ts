// A made-up recording of real satellites, and a stream server and viewers for it on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { pino } from 'pino';
import { io } from 'socket.io-client';
import { onTestFinished } from 'vitest';
import { attachStream } from '../../../../server/api/stream/stream.ts';
import { packagePath } from '../../../../server/common/package-path.ts';
import { readCatalogue } from '../../../../server/orbit/catalogue.ts';
import { scenarioSchema, spanOf } from '../../../../server/twin/scenario.ts';

export const START_MS = Date.parse('2022-06-17T00:00:00Z');
export const END_MS = START_MS + 7_230_000;
export const STARLINK = readCatalogue(packagePath('tle', 'starlink-2022-06-17.tle')).elementSets;

const SETS = STARLINK.slice(0, 8);
const SITES = ['North', 'South'];

export const iso = (timeMs) => new Date(timeMs).toISOString();

function every(stepMs, make) {
  const count = Math.ceil((END_MS - START_MS) / stepMs);
  return Array.from({ length: count }, (_, index) => make(START_MS + index * stepMs, index));
}

/** Each site in turn acquires, hands off and loses. Many fall exactly on a segment's edge. */
export const HANDOFFS = every(30_000, (timeMs, index) => {
  const turn = Math.floor(index / 2);
  const kind = ['acquire', 'handoff', 'loss'][turn % 3];
  return {
    timeMs,
    subChord: SITES[index % 2],
    kind,
    from: kind === 'acquire' ? null : SETS[(turn - 1) % 8].id,
    to: kind === 'loss' ? null : SETS[turn % 8].id,
    reason: 'setting',
    messages: index,
    keysMoved: 0,
  };
});

export const RING_LINKS = every(20_001, (timeMs, index) => ({
  timeMs,
  subChord: index % 5 === 4 ? 'North' : null,
  node: String(SETS[index % 8].id),
  successor: index % 7 === 6 ? null : String(SETS[(index * index + 1) % 8].id),
}));

export const LOOKUPS = every(400_000, (timeMs, index) => ({
  id: index + 1,
  timeMs: timeMs + 1000,
  subChord: 'North',
  origin: 'North#1',
  key: `key-${index}`,
  outcome: 'failed',
  reason: 'outage',
  value: null,
  latencyMs: 0,
  directMs: null,
  hops: [],
}));

/** At its losses North in turn merges with South, is relayed through it, and has neither. */
const DETOURS = HANDOFFS.filter(
  ({ subChord, kind }) => subChord === 'North' && kind === 'loss',
).flatMap(({ timeMs }, index) => {
  const [begins, ends] = [timeMs, timeMs + 20_000].map((at) => ({ timeMs: at, subChord: 'North' }));
  const merge = { host: 'South', satelliteId: SETS[0].id, reason: 'no-slot', messages: 1 };
  return [
    [
      { ...begins, kind: 'merge', ...merge },
      { ...ends, kind: 'split', ...merge },
    ],
    [
      { ...begins, kind: 'relay', host: 'South' },
      { ...ends, kind: 'relay', host: null },
    ],
    [],
  ][index % 3];
});

/** Each fault outlasts the start of the next, with which it shares a satellite. */
const FAULTS = every(60_000, (timeMs, index) => {
  const satelliteIds = [index, index + 1].map((each) => SETS[each % 8].id);
  const target = { fault: index % 5 === 4 ? 'laser' : 'share', satelliteIds, subChord: null };
  return [
    { timeMs, kind: 'fault', ...target },
    { timeMs: timeMs + 90_000, kind: 'recovery', ...target },
  ];
}).flat();

export const EVENTS = [...DETOURS, ...FAULTS]
  .filter(({ timeMs }) => timeMs < END_MS)
  .sort((a, b) => a.timeMs - b.timeMs);

export function ringLinksAt(timeMs) {
  const past = RING_LINKS.filter((link) => link.timeMs <= timeMs);
  const latest = new Map(past.map((link) => [`${link.subChord} ${link.node}`, link]));
  return [...latest.values()].filter((link) => link.successor !== null);
}

export function makeRecording(overrides = {}) {
  const scenario = scenarioSchema.parse({
    name: 'Made up',
    start: iso(START_MS),
    durationS: (END_MS - START_MS) / 1000,
    constellation: { elements: 'unused' },
    subChords: SITES.map((name) => ({ name, latDeg: 0, lonDeg: 0 })),
  });
  const within = (events) => (span) =>
    events.filter(({ timeMs }) => timeMs >= span.fromMs && timeMs < span.toMs);

  return {
    runId: 1,
    scenario,
    span: spanOf(scenario),
    elementSets: SETS,
    gateways: ['North#1', 'South#1'].map((address, site) => ({ address, subChord: SITES[site] })),
    summary: { digest: 'first' },
    warnings: ['Made up'],
    ringLinksAt,
    handoffsIn: within(HANDOFFS),
    eventsIn: within(EVENTS),
    ringLinksIn: within(RING_LINKS),
    lookupsIn: within(LOOKUPS),
    ...overrides,
  };
}

export async function serve(recording = makeRecording(), options = {}) {
  const { port = 0, allow = () => true, defaultRunId = () => 1 } = options;
  const server = createServer();
  const { open = (runId) => (runId === 1 ? recording : null) } = options;
  const source = { open, defaultRunId };
  const logged = [];
  const log = pino({}, { write: (line) => logged.push(JSON.parse(line)) });
  const refusalOf = async (request) => (allow(request) ? null : new Error('refused'));
  const stream = attachStream(server, source, refusalOf, log);
  await once(server.listen(port, '127.0.0.1'), 'listening');

  const close = async () => {
    await stream.close();
    await new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(close);
  return { port: server.address().port, close, logged };
}

export function connect({ port }) {
  const socket = io(`http://127.0.0.1:${port}`, {
    transports: ['websocket'],
    forceNew: true,
    reconnectionDelay: 10,
  });
  onTestFinished(() => socket.close());
  return socket;
}
