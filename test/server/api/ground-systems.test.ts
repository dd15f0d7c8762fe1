import { expect, test } from 'vitest';
import { explainCause, explainChoice } from '../../../client/panels/tables/handoff-words.ts';
import { recordRun } from '../../../server/jobs/record-run.ts';
import { startApi } from '../../support/api.ts';
import { BARCELONA, BOTH_COVERED, CAIRO, inputOf, sha1 } from '../../support/twin.ts';
import { connect } from './stream/harness.ts';

const iso = (timeMs) => new Date(timeMs).toISOString();

async function record(changes) {
  const api = await startApi();
  const input = inputOf({ ...BOTH_COVERED, durationS: 300, ...changes });
  const { runId, span } = await recordRun(api.store, { input, warnings: [] });
  const socket = connect({ port: new URL(api.url).port });
  const { result: description } = await socket.emitWithAck('describe', { runId });

  const call = (route, query) => api.call(`/runs/${runId}/${route}?${new URLSearchParams(query)}`);
  const get = async (route, query) => (await call(route, query)).json();
  return { api, runId, socket, description, call, get, at: (atS) => iso(span.fromMs + 1000 * atS) };
}

test('a LoRa site names its nodes and its uplink, and says why it lost its satellite', async () => {
  // WiCHORD's Table II gives these the ids 27, 29 and 73, of ten bits.
  const macs = ['7a:60:ed:29:74:e5', '2a:54:27:c4:ec:2e', 'f8:59:f1:c3:5a:c7'];
  const lora = { bits: 10, nodes: macs.map((mac) => ({ mac })) };
  const { description, get, call, at } = await record({
    subChords: [{ ...BARCELONA, gateways: 3, lora }],
    faults: [{ kind: 'gateway', gateway: 'Barcelona#1', atS: 120 }],
  });
  const subChord = 'Barcelona';
  const [{ system, nodes, uplinks }] = description.subChords;
  expect(system).toBe('lora');
  expect(nodes.map(({ label }) => label)).toEqual(macs);
  expect(nodes.map(({ chordId }) => Number(BigInt(`0x${chordId}`) >> 150n))).toEqual([27, 29, 73]);

  const [election] = (await get('events', { kind: 'election' })).events;
  expect(uplinks).toEqual([
    { time: at(0), gateway: 'Barcelona#1' },
    { time: election.time, gateway: 'Barcelona#2' },
  ]);
  expect((await get('timeline')).rows[0].marks).toContainEqual(
    expect.objectContaining({ kind: 'election', time: election.time, subChord }),
  );
  expect(await get('outlook', { subChord, at: election.time })).toMatchObject({
    system: 'lora',
    uplink: 'Barcelona#2',
  });

  const node = await get('nodes/Barcelona%232', { at: at(100) });
  expect(node).toMatchObject({ chordId: nodes[1].chordId, label: macs[1], uplink: 'Barcelona#1' });
  expect(node.rings[0].successors).toContainEqual({
    address: 'Barcelona#3',
    chordId: nodes[2].chordId,
  });
  const unborn = await call('nodes/Barcelona%232.2', { at: at(100) });
  expect(unborn.status).toBe(404);
  expect((await unborn.json()).detail).toContain('the last life of that gateway is Barcelona#2');

  const [loss, acquisition] = await Promise.all(
    (await get('handoffs', { from: at(120), limit: 2 })).handoffs.map(
      async ({ time }) => (await get('handoffs/details', { subChord, at: time })).handoffs[0],
    ),
  );
  expect(loss.reason).toBe('uplink-failure');
  expect(loss.inView.length).toBeGreaterThan(1);
  expect(loss.inView.filter(({ passedOver }) => passedOver)).toEqual([]);
  expect(explainCause(loss, String)).toContain('Barcelona#1, failed or left');
  expect(explainChoice(loss, String)).toContain('Barcelona#2 was elected');
  expect(acquisition.opening).toBe('elected');
  expect(explainCause(acquisition, String)).toContain('Barcelona#2 was elected');
});

test('with no satellites, nothing is said to be in an outage and every route answers', async () => {
  const { api, runId, socket, description, call, get, at } = await record({
    constellation: 'none',
    subChords: [BARCELONA, { ...CAIRO, sharesWith: [{ subChord: 'Barcelona', gateways: 2 }] }],
    traffic: { lookups: 5 },
  });
  expect(description).toMatchObject({ satellites: [], frameStepS: 60 });
  expect(description.subChords[1]).toMatchObject({
    nodes: [],
    uplinks: [],
    sharesWith: [{ subChord: 'Barcelona', gateways: 2 }],
  });
  expect(description.opening.time).toBe((await get('lookups')).lookups[0].time);

  socket.emit('watch', { runId, time: at(10), speed: 1 });
  const { state } = await new Promise((resolve) => socket.once('segment', resolve));
  expect(state.ways.map(({ way, next }) => [way, next])).toEqual(Array(2).fill(['ground', null]));
  expect(state.rings.map(({ subChord, links }) => [subChord, links.length]).sort()).toEqual([
    [null, 0],
    ['Barcelona', 10],
    ['Cairo', 8],
  ]);

  expect((await get('gaps', { kind: 'outage' })).gaps).toEqual([]);
  const { coverage, summary } = await get('statistics');
  expect(coverage).toMatchObject({ gaps: 0, outages: 0, coveredFraction: 0, connectedFraction: 0 });
  expect(summary.subChords.map(({ outages }) => outages)).toEqual([0, 0]);

  const now = { at: at(10) };
  const lists = ['passes', 'handoffs', 'events', 'gaps', 'loads', 'lookups'];
  const questions = [
    ...[...lists, 'timeline', 'coverage-map', 'scenario', 'scenario.yaml'].map((route) => [route]),
    ...[...lists, 'geojson', 'czml', 'run'].map((name) => [`exports/${name}`]),
    ...['state', 'orbits', 'lasers', 'keys', 'nodes/Cairo%231', 'handoffs/neighbours'].map(
      (route) => [route, now],
    ),
    ['outlook', { ...now, subChord: 'Cairo' }],
    ['probe', { ...now, origin: 'Cairo#5', key: 'Barcelona/valve' }],
  ];
  for (const [route, query] of questions) {
    const answer = await call(route, query);
    expect([route, answer.status]).toEqual([route, 200]);
    expect(await answer.text()).not.toMatch(/NaN|"(way|reason)":"(remote-)?outage"/);
  }

  const body = await (await call('exports/run')).arrayBuffer();
  const { id } = await (await api.call('/run-imports', { method: 'POST', body })).json();
  expect(await api.get(`/runs/${id}/lookups`)).toEqual(await get('lookups'));
});

test("ids by location order the main chord, and a handoff's id stays SHA-1", async () => {
  const { description, get, at } = await record({ chord: { identifiers: 'location' } });
  const [handoff] = (await get('handoffs')).handoffs;
  const ring = description.satellites.toSorted((a, b) => (a.chordId < b.chordId ? -1 : 1));
  const place = ring.findIndex(({ id }) => id === handoff.to);
  const [{ chordId }, next] = [ring[place], ring[(place + 1) % ring.length]];

  expect(handoff.chordId).toBe(sha1(handoff.to));
  expect(chordId).not.toBe(sha1(handoff.to));
  expect((await get(`satellites/${handoff.to}`, { at: at(1) })).chordId).toBe(chordId);
  const node = await get(`nodes/${handoff.to}`, { at: at(1) });
  expect(node).toMatchObject({ chordId, system: null, uplink: null });
  expect(node.rings[0].successors[0]).toEqual({ address: String(next.id), chordId: next.chordId });
});
