import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { eciToEcf, gstime, propagate, twoline2satrec } from 'satellite.js';
import { expect, test } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { startApi } from '../../support/api.ts';
import {
  downAt,
  END_MS,
  madeUpPasses,
  madeUpResult,
  madeUpRun,
  recordMadeUpRun,
  SATELLITES,
  SUB_CHORDS,
} from '../../support/made-up-run.ts';

const iso = (timeMs) => new Date(timeMs).toISOString();
const sha1 = (id) => id && createHash('sha1').update(String(id)).digest('hex');
const shown = ({ timeMs, ...h }) => ({ time: iso(timeMs), ...h, chordId: sha1(h.to) });

async function allPages(api, route, filters) {
  const listName = route.split('/').at(-1);
  const items = [];
  for (let cursor = {}; cursor; ) {
    const page = await api.get(`${route}?${new URLSearchParams({ ...filters, ...cursor })}`);
    items.push(...page[listName]);
    cursor = page.next && { cursor: page.next };
  }
  return items;
}

test('runs are listed newest first, and each shows its scenario, summary and warnings', async () => {
  const api = await startApi();
  recordMadeUpRun(api.store);
  api.store.addRun(madeUpRun, '');

  expect(await allPages(api, '/runs', { limit: 2 })).toMatchObject([
    { id: 3, name: 'Made up', status: 'queued' },
    { id: 2, status: 'done' },
    { id: 1, status: 'done' },
  ]);
  expect(await api.get('/runs/1')).toMatchObject({
    from: '2022-06-17T00:00:00.000Z',
    to: '2022-06-17T01:00:00.000Z',
    satelliteCount: 12,
    scenario: madeUpRun.input.scenario,
    summary: madeUpResult.summary,
    warnings: ['about the input', 'from the twin'],
  });
  expect((await api.get('/runs/3')).summary).toBeNull();
});

test('handoffs come a thousand to a page unless asked otherwise', async () => {
  const api = await startApi();
  expect((await api.get('/runs/1/handoffs')).handoffs).toHaveLength(1000);
  expect(await allPages(api, '/runs/1/handoffs', {})).toEqual(madeUpResult.handoffs.map(shown));
});

test('the filters of handoffs narrow one another', async () => {
  const api = await startApi();
  const [subChord, satellite] = [SUB_CHORDS[1], SATELLITES[3]];
  const matches = madeUpResult.handoffs
    .filter((h) => h.subChord === subChord && h.kind === 'handoff')
    .filter((h) => h.from === satellite || h.to === satellite)
    .map(shown);

  const filters = { subChord, satellite, kind: 'handoff', limit: 3 };
  const span = { from: matches[2].time, to: matches[12].time };
  expect(await allPages(api, '/runs/1/handoffs', { ...filters, ...span })).toEqual(
    matches.slice(2, 12),
  );
});

test('passes name their sub-chord, and are flagged where the run cut them', async () => {
  const api = await startApi();
  const satellite = madeUpPasses.find(({ setMs }) => setMs === END_MS).satelliteId;
  const expected = madeUpPasses
    .filter((pass) => pass.satelliteId === satellite && pass.setMs > END_MS - 600_000)
    .map(({ riseMs, peakMs, setMs, ...pass }) => ({
      ...pass,
      rise: iso(riseMs),
      peak: iso(peakMs),
      set: iso(setMs),
      clippedStart: false,
      clippedEnd: setMs === END_MS,
    }));

  const filters = { satellite, from: '2022-06-17T02:50+02:00', limit: 10 };
  expect(await allPages(api, '/runs/1/passes', filters)).toEqual(expected);
});

test('lookups are listed in outline, and each has its hops at its own address', async () => {
  const api = await startApi();
  const found = madeUpResult.lookups
    .filter(({ outcome }) => outcome === 'found')
    .map(({ timeMs, ...lookup }) => ({
      ...lookup,
      time: iso(timeMs),
      hopCount: lookup.hops.length,
    }));

  const listed = await allPages(api, '/runs/1/lookups', { outcome: 'found', limit: 25 });
  expect(listed).toEqual(
    found.map(({ hops: _, home: _home, directVia: _via, ...outline }) => outline),
  );

  const longest = found.find(({ hopCount }) => hopCount === 5);
  expect(await api.get(`/runs/1/lookups/${longest.id}`)).toEqual(longest);
});

test('the state says who serves, with nulls in an outage', async () => {
  const api = await startApi();
  for (const kind of ['acquire', 'loss']) {
    const { timeMs, subChord, to } = madeUpResult.handoffs.find((h) => h.kind === kind);
    const state = await api.get(`/runs/1/state?at=${iso(timeMs)}`);

    expect(state.time).toBe(iso(timeMs));
    expect(state.subChords).toContainEqual(
      expect.objectContaining({ name: subChord, satelliteId: to, chordId: sha1(to) }),
    );
  }
});

test('the state says who is merged, who is relayed and which satellites are up', async () => {
  const api = await startApi();
  const { events } = madeUpResult;
  const timesMs = events.filter((_, index) => index % 10 === 0).map(({ timeMs }) => timeMs);

  for (const timeMs of timesMs.flatMap((each) => [each - 1, each])) {
    const { subChords, satellites } = await api.get(`/runs/1/state?at=${iso(timeMs)}`);
    const down = satellites.filter(({ up }) => !up).map(({ id }) => id);
    expect(down).toEqual(downAt(events, timeMs).sort());

    for (const { name, mergedWith, relayedThrough } of subChords) {
      const past = events.filter((event) => event.timeMs <= timeMs && event.subChord === name);
      const last = past.findLast(({ kind }) => kind === 'merge' || kind === 'split');
      expect(mergedWith).toBe(last?.kind === 'merge' ? last.host : null);
      expect(relayedThrough).toBe(past.findLast(({ kind }) => kind === 'relay')?.host ?? null);
    }
  }
});

test('events come in pages, and their filters narrow one another', async () => {
  const api = await startApi();
  const events = madeUpResult.events.map(({ timeMs, ...event }) => ({
    time: iso(timeMs),
    ...event,
  }));
  expect(await allPages(api, '/runs/1/events', { limit: 70 })).toEqual(events);

  const [subChord, from] = [SUB_CHORDS[1], events[30].time];
  const { satelliteId } = events.findLast((e) => e.kind === 'merge' && e.host === subChord);
  const matches = events
    .filter((e) => e.kind === 'merge' && e.time >= from && e.satelliteId === satelliteId)
    .filter((e) => e.subChord === subChord || e.host === subChord);
  const filters = { kind: 'merge', subChord, satellite: satelliteId, from, limit: 1 };
  expect(await allPages(api, '/runs/1/events', filters)).toEqual(matches);
  expect((await api.get('/runs/1/events?kind=loss')).detail).toMatch(/^kind: .*fault.*decay/);
});

test('loads name their satellites, and the busiest comes first', async () => {
  const api = await startApi();
  const expected = madeUpResult.loads
    .map((load, index) => ({
      ...load,
      name: madeUpRun.input.elementSets[index].name,
      messages: load.sent + load.received + load.relayed,
    }))
    .sort((a, b) => b.messages - a.messages);

  expect(await api.get('/runs/1/loads')).toEqual({ loads: expected, next: null });
});

test('the state puts a satellite where satellite.js does from its TLE', async () => {
  const api = await startApi();
  const lines = readFileSync(packagePath('tle', 'iridium-next-2022-06-17.tle'), 'utf8').split('\n');
  const first = lines.findIndex((line) => line.startsWith(`1 ${SATELLITES[4]}`));
  const at = new Date('2022-06-17T00:30:00Z');
  const { position } = propagate(twoline2satrec(lines[first], lines[first + 1]), at);
  const { x, y, z } = eciToEcf(position, gstime(at));

  // A time without a zone is UTC.
  const { satellites } = await api.get('/runs/1/state?at=2022-06-17T00:30');

  expect(satellites.map(({ id }) => id)).toEqual(SATELLITES);
  expect(satellites[4].ecefKm).toEqual([x, y, z].map((km) => expect.closeTo(km, 2)));
});
