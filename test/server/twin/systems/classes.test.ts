import { describe, expect, test } from 'vitest';
import { Backdrop } from '../../../../server/twin/moment/backdrop.ts';
import { keysAt } from '../../../../server/twin/moment/keys.ts';
import { probe } from '../../../../server/twin/moment/probe.ts';
import { spanOf } from '../../../../server/twin/scenario.ts';
import { startTwin } from '../../../../server/twin/twin.ts';
import { expectedHolders, tableFaults } from '../../../support/ring-oracle.ts';
import {
  BARCELONA,
  BOTH_COVERED,
  CAIRO,
  inputOf,
  sha1,
  successorsAt,
} from '../../../support/twin.ts';
import { record } from '../moment/oracle.ts';

const DESK = { name: 'desk', nodes: 5, static: true, objects: 2 };
const PHONE = {
  name: 'phone',
  nodes: 15,
  meanOnlineS: 100,
  failureShare: 0.5,
  objects: [0, 3],
  queryEveryS: 20,
};

function town(hybrid = {}, changes = {}) {
  const settings = { classes: [DESK, PHONE], distinctObjects: 8, republishS: 100, ...hybrid };
  const subChords = [
    { ...CAIRO, gateways: 20, sensors: 0, successors: 4, hybrid: settings },
    BARCELONA,
  ];
  return inputOf({
    ...BOTH_COVERED,
    durationS: 600,
    chord: { replicas: 1 },
    subChords,
    ...changes,
  });
}

const figuresOf = ({ summary }) => summary.subChords[0].figures;

describe('a town of desks that stay and phones that come and go', async () => {
  const operations = [{ atS: 500, do: 'lookup', from: 'Barcelona', key: 'Cairo/object-3' }];
  const hybrid = await record(town({}, { traffic: { operations } }));
  const plain = await record(town({ plainChord: true }));
  const timeMs = spanOf(hybrid.input.scenario).fromMs + 500_000;
  const references = (prefix) => keysAt(hybrid.past, timeMs, { prefix }).map(({ value }) => value);

  test('has about as many lives as its online times give, the same under both protocols', () => {
    const { leaves, failures } = figuresOf(hybrid);
    // A Poisson count with a mean of 15 × 600 / 101, to three standard deviations.
    expect(Math.abs(leaves + failures - 89)).toBeLessThan(3 * Math.sqrt(89));
    expect(Math.abs(leaves - failures)).toBeLessThan(3 * Math.sqrt(89));
    expect(figuresOf(plain)).toMatchObject({ leaves, failures });
  });

  test('moves and loses no reference under Hybrid Chord, and many under plain Chord', () => {
    expect(figuresOf(hybrid).movedKeys).toBe(0);
    expect(figuresOf(hybrid).fullyAnsweredShare).toBeGreaterThan(0.98);
    expect(figuresOf(plain).movedKeys).toBeGreaterThan(50);
    expect(figuresOf(plain).fullyAnsweredShare).toBeLessThan(0.95);
  });

  test('lets the references of those that have gone lapse', () => {
    const lastSeenMs = (node) =>
      successorsAt(hybrid, 'Cairo', timeMs).has(node)
        ? timeMs
        : hybrid.ringLinks.findLast((link) => link.node === node).timeMs;
    const agesMs = references('Cairo/').map((node) => timeMs - lastSeenMs(node));
    expect(Math.max(...agesMs)).toBeGreaterThan(0);
    expect(Math.max(...agesMs)).toBeLessThanOrEqual(110_000);
  });

  test('answers a lookup through the sky, and a probe, with all the providers', () => {
    const providers = references('Cairo/object-3@').sort();
    expect(providers.length).toBeGreaterThan(1);
    expect(hybrid.lookups[0].value).toBe(providers.join(', '));
    const probed = probe(new Backdrop(hybrid.past), timeMs, 'Barcelona#1', 'Cairo/object-3');
    expect(probed.value).toBe(providers.join(', '));
  });
});

test.each([1, 2, 3, 4])(
  'seed %i: once the churn ends the ring is right, and so is every holder',
  async (seed) => {
    const classes = [{ ...DESK, meanOnlineS: 200, failureShare: 0.3 }, PHONE];
    const faults = [{ kind: 'gateway', perHour: 60, forS: 30 }];
    const { world } = await startTwin(
      town(
        { classes, republishS: 900 },
        { seed, faults, constellation: 'none', chord: { replicas: 2 } },
      ),
    );
    world.simulator.runUntil(world.span.toMs + 200_000);

    const members = world.membersOf(world.subChords[0]);
    expect(members.length).toBeGreaterThan(15);
    expect(tableFaults(members, () => ['Cairo'])).toEqual([]);

    const names = new Set(members.flatMap(({ store }) => [...store.entries.keys()]));
    expect(names.size).toBeGreaterThan(20);
    for (const name of names) {
      const holders = members
        .filter(({ store }) => store.entries.has(name))
        .map(({ self }) => self.address);
      const place = BigInt(`0x${sha1(name.split('@')[0])}`);
      expect(holders.sort()).toEqual(expectedHolders(members, place).sort());
    }
  },
);

test.each([
  [[DESK], 'gateways: is 20, but the classes have 5 nodes'],
  [[{ ...DESK, static: false }, PHONE], 'one must be static'],
  [[DESK, { ...PHONE, name: 'desk' }], 'two classes are named "desk"'],
  [[DESK, { ...PHONE, objects: [3, 1] }], 'the fewest must come first'],
  [[DESK, { ...PHONE, objects: 9 }], 'distinctObjects is only 8'],
])('the classes %j are refused', (classes, message) => {
  expect(() => town({ classes })).toThrow(message);
});

test('two static nodes are enough for a write, however many temporary ones stay', async () => {
  const classes = [
    { ...DESK, nodes: 2 },
    { name: 'kiosk', nodes: 18 },
  ];
  const operations = [{ atS: 5, do: 'insert', from: 'Cairo#9', key: 'valve', value: 'open' }];
  const { events } = await record(
    town({ classes }, { durationS: 20, chord: { replicas: 3 }, traffic: { operations } }),
  );
  expect(events).toMatchObject([{ outcome: 'acknowledged' }]);
});

test('too many lives are refused before any work', () => {
  expect(() => town({}, { durationS: 3e6 })).toThrow('lives of nodes in classes');
});
