import { describe, expect, it } from 'vitest';
import { renewGateway, retireGateway } from '../../../../server/twin/systems/lives.ts';
import { startTwin } from '../../../../server/twin/twin.ts';
import {
  BARCELONA,
  BOTH_COVERED,
  CAIRO,
  inHashOrder,
  inputOf,
  run,
  sha1,
} from '../../../support/twin.ts';

const GATEWAYS = inHashOrder([1, 2, 3, 4, 5, 6, 7, 8].map((number) => `Cairo#${number}`));
const after = (gateway, steps = 1) => GATEWAYS[(GATEWAYS.indexOf(gateway) + steps) % 8];
const fail = (gateway, atS, forS) => ({ kind: 'gateway', gateway, atS, forS });

function scenarioOf(faults, uplink = 'elected') {
  return {
    ...BOTH_COVERED,
    durationS: 200,
    subChords: [
      { ...BARCELONA, sensors: 0 },
      { ...CAIRO, sensors: 1, uplink },
    ],
    traffic: { operations: [{ atS: 190, do: 'lookup', from: 'Barcelona', key: 'sensor-1' }] },
    faults,
  };
}

async function outcomeOf(faults, uplink?) {
  const { handoffs, events, lookups, span } = await run(scenarioOf(faults, uplink));
  const changes = handoffs
    .filter(
      ({ subChord, kind, reason }) =>
        subChord === 'Cairo' && kind !== 'handoff' && reason !== 'start',
    )
    .map(({ timeMs, kind, reason }) => ({ atS: (timeMs - span.fromMs) / 1000, kind, reason }));
  const elections = events.filter(({ kind }) => kind === 'election');
  expect(lookups[0].outcome).toBe('found');
  return { changes, elections };
}

async function startedTwin() {
  const { world, ground, operations } = await startTwin(inputOf(scenarioOf([])));
  world.simulator.runUntil(world.span.fromMs + 10_000);
  return { world, ground, operations, subChord: world.subChords[1] };
}

/** By brute force: a key goes to the farthest finger not past it, or else to the successor. */
function mostVisited(addresses) {
  const size = 1n << 160n;
  const ids = addresses.map((address) => BigInt(`0x${sha1(address)}`));
  const moves = ids.map((from) => {
    const distances = ids.map((id) => (id - from + size) % size);
    const beyond = (least) =>
      distances.filter((each) => each >= least).sort((a, b) => (a < b ? -1 : 1))[0];
    const levels = Array.from({ length: 160 }, (_, level) => beyond(1n << BigInt(level)));
    const fingers = [...new Set(levels.filter((each) => each !== undefined))];
    return fingers.map((distance, rank) => {
      const width = (fingers[rank + 1] ?? size) - (rank === 0 ? 0n : distance);
      return { to: distances.indexOf(distance), share: Number(width) / Number(size) };
    });
  });
  let shares = ids.map(() => 1);
  for (let step = 0; step < 2000; step++) {
    const next = shares.map((share) => share / 2);
    for (const [from, row] of moves.entries()) {
      for (const { to, share } of row) next[to] += (shares[from] * share) / 2;
    }
    shares = next;
  }
  return addresses[shares.indexOf(Math.max(...shares))];
}

describe('an elected uplink', () => {
  it('is missed after the time to detect it, and replaced by the next on the ring', async () => {
    const { changes, elections } = await outcomeOf([fail('Cairo#1', 20)]);
    // Two hops for the ballot and one for the mandate, of 1 ms each and each acknowledged.
    expect(changes).toMatchObject([
      { atS: 22, kind: 'loss', reason: 'uplink-failure' },
      { atS: 22.003, kind: 'acquire' },
    ]);
    expect(elections).toMatchObject([
      { gateway: after('Cairo#1'), formerGateway: 'Cairo#1', latencyMs: 2003, messages: 6 },
    ]);
  });

  it.each([
    ['another gateway fails', [fail('Cairo#2', 20)], 'elected'],
    ['it is back before it is missed', [fail('Cairo#1', 20, 1)], 'elected'],
    ['all share the radio', [fail('Cairo#1', 20)], 'shared'],
  ])('changes nothing when %s', async (_, faults, uplink) => {
    expect(await outcomeOf(faults, uplink)).toEqual({ changes: [], elections: [] });
  });

  it.each([
    ['a gateway that the ballot is sent to', [fail(after('Cairo#1', 2), 21.9)]],
    ['the winner', [fail(after('Cairo#1'), 22.002)]],
    [
      'the gateway that holds the ballot',
      [fail(after('Cairo#1', 2), 21.9), fail(after('Cairo#1'), 22.1)],
    ],
    ['messages', [{ kind: 'message-loss', share: 0.4, atS: 21, forS: 10 }]],
  ])('survives the loss of %s', async (_, faults) => {
    const { changes, elections } = await outcomeOf([fail('Cairo#1', 20, 100), ...faults]);
    expect(changes.map(({ kind }) => kind)).toEqual(['loss', 'acquire']);
    expect(elections).toHaveLength(1);
    expect(faults.map(({ gateway }) => gateway)).not.toContain(elections[0].gateway);
  });

  it('waits for a gateway when all are down', async () => {
    const faults = GATEWAYS.map((gateway) =>
      fail(gateway, 20, gateway === 'Cairo#5' ? 30 : undefined),
    );
    const { events } = await run(scenarioOf(faults));
    expect(events.filter(({ kind }) => kind === 'election')).toMatchObject([
      { gateway: 'Cairo#5' },
    ]);
  });

  it('does not give a blocked site its satellite back', async () => {
    const blockage = { kind: 'blocked-site', subChord: 'Cairo', atS: 10, forS: 50 };
    const { changes, elections } = await outcomeOf([blockage, fail('Cairo#1', 20)]);
    expect(changes).toMatchObject([
      { atS: 12, reason: 'blocked' },
      { atS: 60, kind: 'acquire' },
    ]);
    expect(elections).toHaveLength(1);
  });

  it('goes by the steady state, at the start and in an election', async () => {
    const first = mostVisited(GATEWAYS);
    const { elections } = await outcomeOf([fail(first, 20)], 'steady-state');
    const gateway = mostVisited(GATEWAYS.filter((each) => each !== first));
    expect(elections).toMatchObject([{ formerGateway: first, gateway }]);
  });

  it('is handed on without an outage by one that retires', async () => {
    const stage = await startedTwin();
    const { simulator, recorder } = stage.world;
    retireGateway(stage, 'Cairo#1');
    simulator.runUntil(simulator.nowMs + 10_000);
    expect(recorder.events).toMatchObject([{ gateway: after('Cairo#1'), latencyMs: 1 }]);
    expect(recorder.handoffs.filter(({ kind }) => kind === 'loss')).toEqual([]);
  });

  it('stays with one that takes a new id', async () => {
    const stage = await startedTwin();
    const { simulator, recorder } = stage.world;
    retireGateway(stage, 'Cairo#1');
    renewGateway(stage, 0, {}).node.join(stage.subChord.ring, 'Cairo#2');
    simulator.runUntil(simulator.nowMs + 10_000);
    expect(stage.subChord.station.uplink).toBe('Cairo#1.2');
    expect(recorder.events).toEqual([]);
    expect(recorder.handoffs.filter(({ kind }) => kind === 'loss')).toEqual([]);
  });
});
