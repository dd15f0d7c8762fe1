import { describe, expect, test } from 'vitest';
import { orbitalIdsOf } from '../../../../server/twin/orbital-ids.ts';
import { spanOf } from '../../../../server/twin/scenario.ts';
import { Aodv } from '../../../../server/twin/systems/mobile/aodv.ts';
import {
  distanceBetween,
  fitLandmarks,
  fitPoint,
} from '../../../../server/twin/systems/mobile/coordinates.ts';
import { Topology } from '../../../../server/twin/systems/mobile/topology.ts';
import { walksOf } from '../../../../server/twin/systems/mobile/waypoints.ts';
import { startTwin } from '../../../../server/twin/twin.ts';
import { tableFaults } from '../../../support/ring-oracle.ts';
import { BARCELONA, BOTH_COVERED, CAIRO, inputOf, run } from '../../../support/twin.ts';

const port = (mobile = {}, gateways = 30) => ({ ...CAIRO, gateways, successors: 4, mobile });
const onTheGround = (mobile, changes) =>
  inputOf({ durationS: 200, constellation: 'none', subChords: [port(mobile)], ...changes });
const walksIn = ({ scenario }) =>
  walksOf(scenario.subChords[0].mobile, scenario.subChords[0], scenario);
const apartM = (a, b) => Math.hypot(a.eastM - b.eastM, a.northM - b.northM);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

test('a walk keeps its speed and its field, and can be asked in any order', () => {
  const input = onTheGround();
  const [walk] = walksIn(input);
  const { fromMs } = spanOf(input.scenario);
  const points = Array.from({ length: 2000 }, (_, second) =>
    walk.positionAt(fromMs + 1000 * second),
  );

  const stepsM = points.slice(1).map((point, at) => apartM(point, points[at]));
  expect(Math.max(...stepsM)).toBeCloseTo(9, 3);
  // A second with a turn in it gets less far.
  expect(mean(stepsM)).toBeGreaterThan(8.8);
  expect(points.flatMap(Object.values).filter((m) => m < 0 || m > 1000)).toEqual([]);
  expect(walk.positionAt(fromMs + 70_000)).toEqual(points[70]);
});

describe('AODV on a line of five nodes, with a sixth beside the middle one', () => {
  function network() {
    const off = new Set();
    const places = [
      [0, 0],
      [200, 0],
      [400, 0],
      [600, 0],
      [800, 0],
      [400, 100],
    ];
    const walks = places.map(([eastM, northM]) => ({ positionAt: () => ({ eastM, northM }) }));
    return { off, aodv: new Aodv(new Topology(walks, 250, (slot) => !off.has(slot))) };
  }

  test('searches rings of 1, 3 and 5 hops, and then keeps the route while it is used', () => {
    const { aodv } = network();
    // 1, 4 and 5 nodes pass the request on, and the reply takes 4 hops.
    expect(aodv.deliver(0, 4, 0)).toEqual({
      hops: 4,
      waitedHops: 2 + 6 + 8,
      overhead: 14,
      discoveries: 1,
    });
    const free = { hops: 4, waitedHops: 0, overhead: 0, discoveries: 0 };
    expect([aodv.deliver(0, 4, 9000), aodv.deliver(4, 0, 18_000)]).toEqual([free, free]);
    expect(aodv.deliver(0, 4, 29_000).discoveries).toBe(1);
  });

  test('reports a break and finds the way round it, if there is one', () => {
    const { aodv, off } = network();
    aodv.deliver(0, 4, 0);
    off.add(2);
    // One hop out and one back, then 1, 3 and 4 requests and the reply.
    expect(aodv.deliver(0, 4, 1)).toMatchObject({ hops: 4, overhead: 2 + 8 + 4 });
    off.add(5);
    expect(aodv.deliver(0, 4, 2).hops).toBeNull();
  });
});

test('coordinates are fitted to exact distances, up to a turn of the frame', () => {
  const truth = [
    [0, 0],
    [5, 1],
    [1, 4],
    [6, 5],
    [3, -2],
  ].map(([x, y]) => ({ x, y }));
  const node = { x: 4, y: 2.5 };
  const landmarks = fitLandmarks(
    truth.map((a) => truth.map((b) => Math.hypot(a.x - b.x, a.y - b.y))),
  );
  const distances = truth.map(({ x, y }) => Math.hypot(x - node.x, y - node.y));
  const fitted = fitPoint(
    landmarks.map((landmark, at) => ({ landmark, distance: distances[at] })),
    landmarks,
  );

  for (const [at, landmark] of landmarks.entries()) {
    expect(distanceBetween(landmark, fitted)).toBeCloseTo(distances[at], 1);
    expect(distanceBetween(landmark, landmarks[0])).toBeCloseTo(
      Math.hypot(truth[at].x, truth[at].y),
      1,
    );
  }
});

test('neighbours on the ring stay nearer to one another than by SHA-1', async () => {
  const meanStepM = async (identifiers) => {
    const input = onTheGround({}, { subChords: [port({ identifiers }, 50)] });
    const { world } = await startTwin(input);
    const walks = walksIn(input);
    const stepsM = [100, 125, 150, 175, 199].flatMap((atS) => {
      const timeMs = world.span.fromMs + 1000 * atS;
      world.simulator.runUntil(timeMs);
      const points = world.subChords[0].gateways
        .map((address, slot) => ({
          id: world.identities.idOf(address),
          ...walks[slot].positionAt(timeMs),
        }))
        .sort((a, b) => (a.id < b.id ? -1 : 1));
      return points.map((point, at) => apartM(point, points.at(at - 1)));
    });
    return mean(stepsM);
  };
  expect(await meanStepM('location')).toBeLessThan(0.8 * (await meanStepM('sha1')));
});

test('a failed landmark is replaced, and the ring comes to rest after the renewals', async () => {
  const faults = [{ kind: 'gateway', gateway: 'Cairo#2', atS: 50 }];
  const { world } = await startTwin(onTheGround({ rangeM: 450 }, { faults }));
  world.simulator.runUntil(world.span.toMs + 100_000);
  const members = world.membersOf(world.subChords[0]);
  const landmarks = members.filter(
    ({ self }) => world.identities.labelOf(self.address) === 'landmark',
  );

  expect(world.lives.length).toBeGreaterThan(35);
  expect([members.length, landmarks.length]).toEqual([29, 6]);
  expect(tableFaults(members, () => ['Cairo'])).toEqual([]);
});

test('under satellites, keys follow the renewals and every lookup finds them', async () => {
  const { summary } = await run({
    ...BOTH_COVERED,
    durationS: 200,
    subChords: [port({ rangeM: 400 }), BARCELONA],
    traffic: { lookups: 60 },
  });
  expect(summary.subChords[0].figures.renewals).toBeGreaterThan(10);
  expect([summary.lookups.found, summary.keys.lost]).toEqual([60, 0]);
});

test('lost messages move no node that stands still, and add no hops', async () => {
  const figuresWith = async (faults) => {
    const subChords = [port({ speedMPerS: 0, sideM: 700 })];
    const { summary } = await run({ durationS: 100, constellation: 'none', subChords, faults });
    return summary.subChords[0].figures;
  };
  const clean = await figuresWith([]);
  const lossy = await figuresWith([{ kind: 'message-loss', share: 0.02, atS: 0 }]);
  expect([clean.renewals, lossy.overlayHopsPerWrite]).toEqual([0, clean.overlayHopsPerWrite]);
  expect(lossy.renewals).toBeLessThan(5);
});

test('too many landmarks are refused', () => {
  expect(() => onTheGround({}, { subChords: [port({}, 5)] })).toThrow(
    '6 are too many for 5 gateways',
  );
});

test("by location, a satellite's successor is beside it in plane and slot", () => {
  const walker = { planes: 16, satellitesPerPlane: 16, inclinationDeg: 53, altitudeKm: 550 };
  const { scenario, elementSets } = inputOf({ constellation: { walker } });
  const ids = orbitalIdsOf(elementSets, spanOf(scenario).fromMs);
  const ring = elementSets.toSorted((a, b) => (ids.get(a.id) < ids.get(b.id) ? -1 : 1));
  const apartDeg = (a, b) => Math.abs(((a - b + 540) % 360) - 180);
  const stepsDeg = ring.map((set, at) => {
    const last = ring.at(at - 1);
    return apartDeg(set.raanDeg, last.raanDeg) + apartDeg(set.meanAnomalyDeg, last.meanAnomalyDeg);
  });

  expect(new Set(ids.values()).size).toBe(256);
  // Neighbours are 22.5° apart, and two at random 180°.
  expect(mean(stepsDeg)).toBeLessThan(30);
});
