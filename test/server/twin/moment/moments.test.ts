import { expect, test } from 'vitest';
import { Backdrop } from '../../../../server/twin/moment/backdrop.ts';
import { keysAt } from '../../../../server/twin/moment/keys.ts';
import { tablesAt } from '../../../../server/twin/moment/node-tables.ts';
import { probe } from '../../../../server/twin/moment/probe.ts';
import { startTwin } from '../../../../server/twin/twin.ts';
import { BARCELONA, BOTH_COVERED, CAIRO, inputOf } from '../../../support/twin.ts';
import {
  addressesIn,
  awkwardTimes,
  drawnInput,
  drawProbes,
  liveKeys,
  liveLasers,
  liveTables,
  realLookup,
  record,
  routeOf,
  runThrough,
} from './oracle.ts';

const SEEDS = [1, 3, 13, 21];
/** A request that had to wait goes on at the next whole millisecond. */
const LATENCY_SLACK_MS = 2;

const byEnds = (a, b) => a[0] - b[0] || a[1] - b[1];

async function expectStatesToBeLive(run, times) {
  const twin = await startTwin(run.input);
  const { network } = new Backdrop(run.past);
  const addresses = addressesIn(twin);

  for (const timeMs of awkwardTimes(run, times)) {
    runThrough(twin, timeMs);
    expect(addresses.map((address) => tablesAt(run.past, address, timeMs))).toEqual(
      addresses.map((address) => liveTables(twin, address, timeMs)),
    );
    expect(keysAt(run.past, timeMs, {})).toEqual(liveKeys(twin));

    const { working, down } = network.lasersAt(timeMs, null);
    const live = liveLasers(twin, timeMs);
    expect(working.sort(byEnds)).toEqual(live.working.sort(byEnds));
    expect(down.sort(byEnds)).toEqual(live.down.sort(byEnds));
  }
}

function expectSameLookup(probed, real) {
  const factsOf = ({ outcome, reason, value, home, directVia }) => {
    return { outcome, reason, value, home, directVia };
  };
  expect(factsOf(probed)).toEqual(factsOf(real));
  expect(routeOf(probed)).toEqual(routeOf(real));
  expect(Math.abs(probed.latencyMs - real.latencyMs)).toBeLessThan(LATENCY_SLACK_MS);
}

test.each(SEEDS)('the moments of drawn scenario %i are those of the live twin', async (seed) => {
  const run = await record(drawnInput(seed));
  await expectStatesToBeLive(run, 12);

  const backdrop = new Backdrop(run.past);
  const exact = drawProbes(run, 4)
    .map(({ timeMs, origin, key }) => probe(backdrop, timeMs, origin, key))
    .filter(({ approximate }) => !approximate);
  expect(exact).not.toHaveLength(0);
  for (const probed of exact) {
    expectSameLookup(probed, await realLookup(run.input, probed.timeMs, probed.origin, probed.key));
  }
});

test('a long run without Hybrid Chord is followed from volume to volume', async () => {
  const walker = { planes: 1, satellitesPerPlane: 8, altitudeKm: 1400, inclinationDeg: 10 };
  const subChords = Array.from({ length: 10 }, (_, index) => {
    return {
      name: `Site ${index}`,
      latDeg: 0,
      lonDeg: 30 * index,
      maskDeg: 0,
      gateways: 2,
      sensors: 20,
    };
  });
  const settings = {
    chord: { hybrid: false },
    network: { laserRangeKm: 8000 },
    traffic: { lookups: 200 },
  };
  const run = await record(
    inputOf({ durationS: 180_000, constellation: { walker }, subChords, ...settings }),
  );

  for (const shelf of ['tables/0', 'copies/0', 'tables/main/0']) {
    expect(run.journal.filter((volume) => volume.shelf === shelf).length).toBeGreaterThan(1);
  }
  await expectStatesToBeLive(run, 12);

  const backdrop = new Backdrop(run.past);
  for (const lookup of run.lookups.slice(-20)) {
    expectSameLookup(probe(backdrop, lookup.timeMs, lookup.origin, lookup.key), lookup);
  }
});

test('a probe repeats a recorded lookup, cached schedules and all', async () => {
  const subChords = [BARCELONA, CAIRO].map((site) => ({ ...site, sensors: 5 }));
  const run = await record(inputOf({ ...BOTH_COVERED, subChords, traffic: { lookups: 30 } }));
  const backdrop = new Backdrop(run.past);

  // The first has to read the schedule, which it then leaves in the cache for the others.
  expect(run.lookups.every(({ outcome }) => outcome === 'found')).toBe(true);
  for (const lookup of run.lookups) {
    expectSameLookup(probe(backdrop, lookup.timeMs, lookup.origin, lookup.key), lookup);
  }
});

test('a probe that meets a failure before anyone has noticed it says that it is approximate', async () => {
  const faults = [{ kind: 'satellite', serving: 'Cairo', atS: 60 }];
  const run = await record(inputOf({ ...BOTH_COVERED, durationS: 120, faults }));
  const { timeMs } = run.events[0];
  const backdrop = new Backdrop(run.past);

  const real = await realLookup(run.input, timeMs, 'Barcelona#1', 'sensor-150');
  expect(probe(backdrop, timeMs, 'Barcelona#1', 'sensor-150')).toMatchObject({
    approximate: true,
    outcome: real.outcome,
    value: real.value,
  });
  expect(probe(backdrop, timeMs - 10_000, 'Barcelona#1', 'sensor-150').approximate).toBe(false);
});

test('the lasers stay as they are until the time that is given', async () => {
  const run = await record(inputOf({ durationS: 600, network: { laserRangeKm: 1000 } }));
  const { network } = new Backdrop(run.past);
  const linksAt = (timeMs) => network.lasersAt(timeMs, null).working.sort(byEnds);
  const changesMs = [];

  for (let timeMs = Date.parse(run.input.scenario.start); changesMs.length < 12; ) {
    const { untilMs } = network.lasersAt(timeMs, null);
    expect(linksAt(untilMs - 1)).toEqual(linksAt(timeMs));
    if (untilMs % 120_000 !== 0) expect(linksAt(untilMs)).not.toEqual(linksAt(timeMs));
    changesMs.push(untilMs);
    timeMs = untilMs;
  }
  expect(changesMs.some((timeMs) => timeMs % 120_000 !== 0)).toBe(true);
});
