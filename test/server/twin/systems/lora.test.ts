import { describe, expect, it } from 'vitest';
import { Backdrop } from '../../../../server/twin/moment/backdrop.ts';
import { probe } from '../../../../server/twin/moment/probe.ts';
import {
  BARCELONA,
  BOTH_COVERED,
  CAIRO,
  inputOf,
  sha1,
  successorsAt,
} from '../../../support/twin.ts';
import { record, routeOf } from '../moment/oracle.ts';

/** Table II of the paper, in order of id. */
const MACS = [
  '7a:60:ed:29:74:e5',
  '2a:54:27:c4:ec:2e',
  'f8:59:f1:c3:5a:c7',
  'd9:38:4e:58:ab:c6',
  '50:e4:2e:2d:37:a9',
  '08:b0:08:44:85:60',
];
const [FIRST, , STAYS, FAILS, JOINS, LEAVES] = MACS;
const STRANGER = '00:00:5e:00:53:01';
const TIMES = { [JOINS]: { joinS: 500 }, [LEAVES]: { leaveS: 500 } };

const ask = (atS, from, key) => ({ atS, do: 'lookup', from, key });

function inputWith(lora, changes = {}, site = {}) {
  const nodes = MACS.map((mac) => ({ mac, ...TIMES[mac] }));
  const cairo = { ...CAIRO, gateways: 6, lora: { bits: 10, nodes, ...lora }, ...site };
  return inputOf({ ...BOTH_COVERED, subChords: [{ ...BARCELONA, sensors: 0 }, cairo], ...changes });
}

describe.each([
  ['250 bit/s', { spreadingFactor: 12 }],
  ['50 kbit/s', { fsk: true }],
])('a LoRa sub-chord at %s', (_, radio) => {
  const expected = {
    400: { [STAYS]: 3, [FAILS]: 4, [LEAVES]: 6, [JOINS]: null, [STRANGER]: null },
    1000: { [STAYS]: 3, [FAILS]: null, [LEAVES]: null, [JOINS]: 5, [FIRST]: 1 },
    1500: { [STAYS]: 3, [FAILS]: 4, [LEAVES]: null, [JOINS]: 5, [FIRST]: null },
  };
  const questions = Object.entries(expected).flatMap(([atS, numbers]) =>
    Object.entries(numbers).flatMap(([key, number]) =>
      ['Cairo#2', 'Barcelona'].map((from) => ({ step: ask(Number(atS), from, key), number })),
    ),
  );
  const running = record(
    inputWith(radio, {
      traffic: { operations: questions.map(({ step }) => step) },
      faults: [
        { kind: 'gateway', gateway: 'Cairo#4', atS: 700, forS: 400 },
        // Neither brings back the one that has left, nor brings in the one that has yet to join.
        { kind: 'gateway', gateway: 'Cairo#6', atS: 600, forS: 10 },
        { kind: 'gateway', gateway: 'Cairo#5', atS: 100, forS: 10 },
        { kind: 'gateway', gateway: 'Cairo#1', atS: 1200 },
      ],
    }),
  );

  it('finds just the nodes that are there, from inside and through the sky', async () => {
    const { lookups, summary } = await running;
    expect(lookups.map(({ outcome, value }) => value ?? outcome)).toEqual(
      questions.map(({ number }) => (number === null ? 'missing' : `Cairo#${number}`)),
    );
    expect(summary.keys).toMatchObject({ acknowledged: 4, lost: 0, unlisted: 0, moved: 0 });
    expect(summary.subChords[1].figures).toMatchObject({ joins: 6, leaves: 1, elections: 1 });
  });

  it('has the node itself reply, directly', async () => {
    const { lookups } = await running;
    const inside = lookups.filter(({ origin, value }) => origin === 'Cairo#2' && value !== null);
    expect(inside).not.toHaveLength(0);
    for (const { hops, value } of inside) {
      expect(hops.at(-1)).toMatchObject({ from: value, to: 'Cairo#2', reason: 'reply' });
    }
  });

  it('builds its ring from one node, in the order of the ids', async () => {
    const run = await running;
    const startMs = Date.parse(BOTH_COVERED.start);
    const isNode = (address) => address.startsWith('Cairo');
    expect([...successorsAt(run, 'Cairo', startMs + 1).keys()].filter(isNode)).toEqual(['Cairo#1']);

    const successors = successorsAt(run, 'Cairo', startMs + 400_000);
    const nodeAfter = (address) => {
      const next = successors.get(address);
      return isNode(next) ? next : nodeAfter(next);
    };
    expect([1, 2, 3, 4, 6].map((number) => nodeAfter(`Cairo#${number}`))).toEqual(
      [2, 3, 4, 6, 1].map((number) => `Cairo#${number}`),
    );
  });

  it('answers a probe as it did the lookup', async () => {
    const { past, lookups } = await running;
    const backdrop = new Backdrop(past);
    for (const lookup of lookups) {
      const probed = probe(backdrop, lookup.timeMs, lookup.origin, lookup.key);
      expect([probed.outcome, probed.value]).toEqual([lookup.outcome, lookup.value]);
      if (lookup.origin === 'Cairo#2' && lookup.value !== null) {
        expect(routeOf(probed)).toEqual(routeOf(lookup));
        expect(probed.latencyMs).toBeCloseTo(lookup.latencyMs, 0);
      }
    }
  });
});

it('draws addresses whose ids differ, and looks them up at random', async () => {
  const traffic = { lookups: 20, addressedKeys: true };
  const input = inputWith({ bits: 3, nodes: [] }, { durationS: 300, traffic }, { gateways: 8 });
  const { lookups, past } = await record(input);

  const macs = past.codebook.identities.entries().map(([, { label }]) => label);
  const ids = macs.map((mac) => Number.parseInt(sha1(mac.replaceAll(':', '')).at(-1), 16) % 8);
  expect(ids.sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect(lookups.map(({ outcome }) => outcome)).toEqual(Array(20).fill('found'));
});

const script = (step) => ({ traffic: { operations: [{ atS: 1, from: 'Barcelona', ...step }] } });

it.each([
  // 73 and 161 are both 1 mod 8.
  [`${FAILS} and ${STAYS} have the same 3-bit id, 1`, { bits: 3 }],
  ['must be a MAC address', { nodes: [{ mac: '7a60ed2974e5' }] }],
  ['3 are too few for 9 nodes', { bits: 3 }, {}, { gateways: 9 }],
  ['lists 6 nodes, but gateways is 5', {}, {}, { gateways: 5 }],
  ['the most LoRa nodes are 2000', { bits: 16 }, {}, { gateways: 2001 }],
  ['must be after joinS', { nodes: [{ joinS: 5, leaveS: 5 }] }],
  ["must be before the run's end", { nodes: [{ joinS: 2100 }] }],
  ['one node must have no joinS', { nodes: [{ joinS: 5 }] }, {}, { gateways: 1 }],
  ['cannot go together with fsk', { fsk: true, spreadingFactor: 9 }],
  ['its nodes are its sensors', {}, {}, { sensors: 5 }],
  ['cannot write to it', {}, script({ do: 'delete', key: FIRST })],
  ['cannot write to it', {}, script({ do: 'insert', key: 'Cairo/valve', value: 'open' })],
  [`must name this node as "${FIRST}"`, {}, script({ do: 'lookup', key: FIRST.toUpperCase() })],
])('refuses with: %s', (message, lora, changes = {}, site = {}) => {
  expect(() => inputWith(lora, changes, site)).toThrow(message);
});
