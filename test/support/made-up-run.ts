// A run with invented events, for testing what keeps and serves runs without running the twin.
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../server/common/package-path.ts';
import { passTableOf } from '../../server/coverage/pass-table.ts';
import { readCatalogue } from '../../server/orbit/catalogue.ts';
import { Store } from '../../server/store/store.ts';
import { LOOKUP_OUTCOMES } from '../../server/twin/run-result.ts';
import { scenarioSchema } from '../../server/twin/scenario.ts';
import { scratchFile } from './scratch.ts';

export const START_MS = Date.UTC(2022, 5, 17);
export const END_MS = START_MS + 3_600_000;
export const ALL_TIME = { fromMs: -Infinity, toMs: Infinity };
export const SUB_CHORDS = ['Zürich', "O'Hare; --", 'Cairo'];

const CATALOGUE = 'iridium-next-2022-06-17.tle';
const elementSets = readCatalogue(packagePath('tle', CATALOGUE))
  .elementSets.toSorted((a, b) => a.id - b.id)
  .slice(0, 12);

export const SATELLITES = elementSets.map(({ id }) => id);

export const madeUpRun = {
  input: {
    scenario: scenarioSchema.parse({
      name: 'Made up',
      start: '2022-06-17T00:00:00Z',
      durationS: 3600,
      constellation: { elements: CATALOGUE },
      subChords: SUB_CHORDS.map((name, index) => ({ name, latDeg: 10 * index, lonDeg: 0 })),
    }),
    elementSets,
  },
  warnings: ['about the input'],
};

const random = xoroshiro128plus(1);
const between = (least, most) => unsafeUniformIntDistribution(least, most, random);
const oneOf = (choices) => choices[between(0, choices.length - 1)];

/** In order, on whole seconds so that many coincide. */
function times(count) {
  const timesMs = Array.from({ length: count }, () => START_MS + 1000 * between(0, 3599));
  return timesMs.sort((a, b) => a - b);
}

function passesOfOneSite() {
  const passes = times(1500).map((riseMs) => {
    const setMs = Math.min(END_MS, riseMs + between(1, oneOf([9000, 400_000])));
    return {
      satelliteId: oneOf(SATELLITES),
      riseMs,
      peakMs: between(riseMs, setMs),
      setMs,
      peakElevationDeg: between(25_000, 90_000) / 1000,
      riseAzimuthDeg: between(0, 359_999) / 1000,
      setAzimuthDeg: between(0, 359_999) / 1000,
    };
  });
  const distinct = new Map(passes.map((pass) => [`${pass.riseMs} ${pass.satelliteId}`, pass]));
  return [...distinct.values()].sort(
    (a, b) => a.riseMs - b.riseMs || a.satelliteId - b.satelliteId,
  );
}

function handoffs() {
  const serving = new Map();
  return times(1200).map((timeMs) => {
    const subChord = oneOf(SUB_CHORDS);
    const from = serving.get(subChord) ?? null;
    const to = oneOf([null, ...SATELLITES].filter((id) => id !== from));
    serving.set(subChord, to);

    let kind = 'handoff';
    if (from === null) kind = 'acquire';
    if (to === null) kind = 'loss';
    const cost = { messages: between(0, 40), keysMoved: between(0, 3) };
    return { timeMs, subChord, kind, from, to, reason: 'setting', ...cost };
  });
}

function ringLinks() {
  return times(4000).map((timeMs) => ({
    timeMs,
    subChord: oneOf([null, ...SUB_CHORDS]),
    node: String(between(1, 150)),
    successor: oneOf([null, String(between(1, 150)), 'Cairo#3']),
  }));
}

function lookups() {
  const hop = () => ({
    from: 'Cairo#1',
    to: String(oneOf(SATELLITES)),
    subChord: oneOf([null, 'Cairo']),
    reason: 'finger',
    sentAfterMs: between(0, 1000) / 7,
    delayMs: between(1, 1000) / 7,
    via: SATELLITES.slice(between(0, 12)),
  });
  return times(200).map((timeMs, index) => {
    const outcome = oneOf(LOOKUP_OUTCOMES);
    return {
      id: index + 1,
      timeMs,
      subChord: oneOf(SUB_CHORDS),
      origin: 'Cairo#1',
      key: `sensor-${between(1, 20)}`,
      outcome,
      reason: outcome === 'failed' ? 'outage' : null,
      value: outcome === 'found' ? 'Zürich#2' : null,
      latencyMs: between(1, 5000) / 7,
      directMs: outcome === 'found' ? between(1, 500) / 7 : null,
      directVia: outcome === 'found' ? SATELLITES.slice(index % 12) : null,
      home: outcome === 'found' ? 'Zürich' : null,
      hops: Array.from({ length: between(0, 5) }, hop),
    };
  });
}

/** Faults overlap on satellites, but a sub-chord has one host at a time. */
function events() {
  const faults = [];
  const hosts = new Map();
  const fault = () => {
    const kind = oneOf(['satellite', 'plane', 'laser']);
    const first = between(0, 10);
    const satelliteIds = SATELLITES.slice(first, first + (kind === 'satellite' ? 1 : 2));
    faults.push({ fault: kind, satelliteIds, subChord: null, gateway: null, lossShare: null });
    return { kind: 'fault', ...faults.at(-1), stabilizeS: between(0, 9000) / 1000 };
  };
  const recovery = () =>
    faults.length > 0 ? { kind: 'recovery', ...faults.shift(), stabilizeS: null } : fault();
  const mergeOrSplit = (subChord, other) => {
    const host = hosts.get(subChord) ?? other;
    const kind = hosts.delete(subChord) ? 'split' : 'merge';
    if (kind === 'merge') hosts.set(subChord, host);
    return { kind, subChord, host, satelliteId: oneOf(SATELLITES), reason: 'no-slot', messages: 9 };
  };
  const relay = (subChord, other) => ({ kind: 'relay', subChord, host: oneOf([null, other]) });
  const write = (subChord) => ({
    kind: 'write',
    subChord,
    origin: `${subChord}#1`,
    operation: 'insert',
    key: '=key',
    value: 'a, "b"',
    outcome: 'acknowledged',
    reason: null,
    latencyMs: between(1, 5000) / 7,
  });

  const drawn = times(300).map((timeMs) => {
    const subChord = oneOf(SUB_CHORDS);
    const other = oneOf(SUB_CHORDS.filter((name) => name !== subChord));
    const draw = oneOf([fault, recovery, recovery, mergeOrSplit, relay, write]);
    return { timeMs, ...draw(subChord, other) };
  });
  return [...drawn, { timeMs: END_MS - 1, kind: 'decay', satelliteId: SATELLITES[0] }];
}

function loads() {
  return SATELLITES.map((satelliteId) => ({
    satelliteId,
    sent: between(0, 500),
    received: between(0, 500),
    relayed: between(0, 900),
    servedS: between(0, 90_000) / 1000,
    records: between(0, 9),
  }));
}

const passLists = SUB_CHORDS.map(passesOfOneSite);

/** In order of rise, then of sub-chord, then of satellite. */
export const madeUpPasses = passLists
  .flatMap((passes, index) => passes.map((pass) => ({ subChord: SUB_CHORDS[index], ...pass })))
  .sort((a, b) => a.riseMs - b.riseMs);

export const madeUpResult = {
  passes: passLists.map(passTableOf),
  gateways: SUB_CHORDS.map((subChord) => ({ address: `${subChord}#1`, subChord })),
  handoffs: handoffs(),
  ringLinks: ringLinks(),
  lookups: lookups(),
  events: events(),
  loads: loads(),
  journal: [],
  summary: {
    digest: 'abc',
    subChords: SUB_CHORDS.map((name) => ({
      name,
      coveredFraction: 0.5,
      connectedFraction: 0.75,
      handoffs: 3,
      outages: 1,
      merges: 2,
    })),
    lookups: {
      total: 200,
      found: 70,
      meanHops: 2.5,
      meanLatencyMs: 80.25,
      stretch: null,
      failures: { absent: 60, outage: 70 },
    },
    writes: {
      total: 310,
      acknowledged: 300,
      missing: 0,
      refused: 6,
      failed: 0,
      waiting: 4,
      queued: 25,
    },
    keys: { acknowledged: 300, lost: 0, unlisted: 2, moved: 17 },
    stabilization: { events: 9, unfinished: 1, meanS: 2.5, longestS: 7 },
    messages: 12_345,
    load: { meanMessages: 800.25, mostMessages: 1500, busiestSatelliteId: SATELLITES[2] },
  },
  warnings: ['from the twin'],
};

export const satellitesNamedBy = (event) => event.satelliteIds ?? [event.satelliteId];

/** Counts each satellite's faults and recoveries afresh. */
export function downAt(events, timeMs) {
  const past = events.filter((event) => event.timeMs <= timeMs && event.fault !== 'laser');
  const count = (kind, id) =>
    past.filter((event) => event.kind === kind && satellitesNamedBy(event).includes(id)).length;
  const named = new Set(past.flatMap(satellitesNamedBy));
  return [...named].filter((id) => count('fault', id) + count('decay', id) > count('recovery', id));
}

/** A store that is closed when the test ends. */
export function openStore(file = scratchFile('runs.db')) {
  const store = new Store(file, { create: true });
  onTestFinished(() => store.close());
  return store;
}

export function recordMadeUpRun(store, changes = {}) {
  const runId = store.addRun(madeUpRun, 'made up');
  store.finish(runId, { ...madeUpResult, ...changes });
  return runId;
}
