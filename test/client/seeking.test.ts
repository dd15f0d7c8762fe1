// However the clock gets to a time, it shows what a scan of the whole simulated run says of it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isGatewayDown } from '../../client/state/gateways.ts';
import { runTwin } from '../../server/twin/run.ts';
import { iso, serve } from '../server/api/stream/harness.ts';
import { downAt, openStore } from '../support/made-up-run.ts';
import { inputOf, successorsAt } from '../support/twin.ts';
import { open, playTo, positionsOf, seek } from './viewing.ts';

const START_MS = Date.parse('2022-06-17T18:25:00Z');
const END_MS = START_MS + 1_230_000;
const SUB_CHORDS = [
  { name: 'Barcelona', latDeg: 41.39, lonDeg: 2.17 },
  { name: 'Girona', latDeg: 41.98, lonDeg: 2.82 },
  { name: 'Tarragona', latDeg: 41.12, lonDeg: 1.25 },
  { name: 'Dakar', latDeg: 14.7, lonDeg: -17.4, sharesWith: [{ subChord: 'Barcelona' }] },
].map((site) => ({ ...site, gateways: 3, sensors: 4 }));
const NAMES = SUB_CHORDS.map(({ name }) => name);

async function record() {
  const input = inputOf({
    start: iso(START_MS),
    durationS: (END_MS - START_MS) / 1000,
    handoff: { slotsPerSatellite: 1 },
    subChords: SUB_CHORDS,
    traffic: { lookups: 40 },
    faults: [
      { kind: 'satellite', serving: 'Barcelona', atS: 340, forS: 300 },
      { kind: 'share', share: 0.1, atS: 480, forS: 240 },
      { kind: 'gateway', gateway: 'Girona#2', atS: 600, forS: 100 },
      { kind: 'blocked-site', subChord: 'Barcelona', atS: 900, forS: 45 },
    ],
  });
  const result = await runTwin(input);
  const store = openStore();
  const runId = store.addRun({ input, warnings: [] }, 'seeking');
  store.finish(runId, result);
  return { result, recording: store.open(runId) };
}

function wayAt({ handoffs, events }, name, timeMs) {
  const last = (items, ...kinds) =>
    items.findLast((e) => e.subChord === name && e.timeMs <= timeMs && kinds.includes(e.kind));
  const satelliteOf = (host) => wayAt({ handoffs, events }, host, timeMs).satelliteId;

  const serving = last(handoffs, 'acquire', 'handoff', 'loss')?.to;
  if (serving) return { way: 'served', host: null, satelliteId: serving };

  const [merge, relay] = [last(events, 'merge', 'split'), last(events, 'relay')];
  if (merge?.kind === 'merge')
    return { way: 'merged', host: merge.host, satelliteId: satelliteOf(merge.host) };
  if (relay?.host)
    return { way: 'relayed', host: relay.host, satelliteId: satelliteOf(relay.host) };
  return { way: 'outage', host: null, satelliteId: null };
}

function recordedAt(result, timeMs) {
  const past = (items) => items.filter((item) => item.timeMs <= timeMs);
  return {
    handoffs: new Map(
      past(result.handoffs).map((each) => [each.subChord, [iso(each.timeMs), each.to]]),
    ),
    ways: NAMES.map((name) => wayAt(result, name, timeMs)),
    down: new Set(downAt(result.events, timeMs)),
    mainChord: successorsAt(result, null, timeMs),
    rings: NAMES.map((name) => successorsAt(result, name, timeMs)),
    lookupId: past(result.lookups).at(-1)?.id,
  };
}

function shownBy(player) {
  const latest = [...player.latestHandoffs.value.values()];
  return {
    handoffs: new Map(latest.map(({ subChord, time, to }) => [subChord, [time, to]])),
    ways: NAMES.map((name) => {
      const { way, host, satelliteId } = player.ways.value.get(name);
      return { way, host, satelliteId };
    }),
    down: player.downSatellites.value,
    mainChord: player.replay.value.mainChord,
    rings: NAMES.map((name) => player.subChordRings.value.get(name) ?? new Map()),
    lookupId: player.replay.value.latestLookup?.id,
  };
}

/** Any time, but mostly within a millisecond of a change or of a frame. */
function timesIn({ handoffs, events, ringLinks, lookups }) {
  const around = (timesMs) =>
    fc
      .tuple(fc.constantFrom(...new Set(timesMs.map(Math.ceil))), fc.integer({ min: -1, max: 1 }))
      .map(([timeMs, offsetMs]) => Math.min(Math.max(timeMs + offsetMs, START_MS), END_MS));
  const minutesMs = Array.from({ length: 22 }, (_, minute) => START_MS + minute * 60_000);

  return fc.oneof(
    fc.integer({ min: START_MS, max: END_MS }),
    around(minutesMs),
    ...[handoffs, events, ringLinks, lookups].map((items) =>
      around(items.map(({ timeMs }) => timeMs)),
    ),
  );
}

test('any mix of seeks and plays, either way and at any speed, shows the recorded state', async () => {
  const { result, recording } = await record();
  const kinds = result.events.map(({ kind }) => kind);
  expect(kinds).toEqual(expect.arrayContaining(['merge', 'split', 'relay', 'fault', 'recovery']));
  expect(result.ringLinks.some((link) => link.subChord === null && !link.successor)).toBe(true);

  const server = await serve(recording);
  const [{ player }, { player: seeker }] = [await open(server), await open(server)];
  const move = fc.record({
    plays: fc.boolean(),
    timeMs: timesIn(result),
    speed: fc.oneof(fc.constantFrom(1, 60, 1000), fc.integer({ min: 1, max: 1000 })),
    ticks: fc.integer({ min: 1, max: 30 }),
  });

  const holds = async (startMs, moves) => {
    await seek(player, startMs);
    for (const { plays, timeMs, speed, ticks } of moves) {
      player.setSpeed(speed);
      const frameMs = Math.abs(timeMs - player.timeMs.value) / speed / ticks;
      await (plays ? playTo(player, timeMs, frameMs) : seek(player, timeMs));
      await seek(seeker, timeMs);

      expect(shownBy(player)).toEqual(recordedAt(result, timeMs));
      expect(player.ways.value).toEqual(seeker.ways.value);
      expect(positionsOf(player)).toEqual(positionsOf(seeker));
    }
  };
  const moves = fc.array(move, { minLength: 3, maxLength: 8 });
  await fc.assert(fc.asyncProperty(timesIn(result), moves, holds), { numRuns: 25, seed: 1 });
});

test('a gateway shows as down during its fault, and none does in a merge or an outage', async () => {
  const { recording } = await record();
  const { player } = await open(await serve(recording));

  for (let atS = 0; atS <= 1230; atS += 30) {
    await seek(player, START_MS + 1000 * atS);
    const down = player.run.description.subChords.flatMap(({ name, gateways }) =>
      gateways.filter((gateway) => isGatewayDown(player.subChordRings.value, name, gateway)),
    );
    expect(down, `at ${atS} s`).toEqual(atS >= 600 && atS < 700 ? ['Girona#2'] : []);
  }
});
