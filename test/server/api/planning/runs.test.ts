import { expect, onTestFinished, test, vi } from 'vitest';
import { startApi } from '../../../support/api.ts';
import { mockCelestrak } from '../../../support/mock-celestrak.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { SMALL_SCENARIO, scenarioFile, startSkychord } from '../../../support/skychord.ts';
import { expectRefusal, finished, postTo, untilStatus } from './support.ts';

const POST = { method: 'POST' };
const DELETE = { method: 'DELETE' };
/** Hours of work, so a test that waits for its end fails. */
const ENDLESS = { durationS: 10 * 86_400, chord: { stabilizeEveryS: 1 } };

test('a what-if is its parent until its moment, and outlives it', async () => {
  const api = await startApi();
  const faults = [{ kind: 'gateway', perHour: 20, forS: 30 }];
  const busy = { ...SMALL_SCENARIO, traffic: { lookups: 60 }, faults };
  const parent = await finished(api, api.post(busy));
  const before = api.store.open(parent.id);
  const momentMs = before.span.fromMs + 700_123;
  const [victim] = before.servingAt(momentMs);

  const route = `/runs/${parent.id}/what-ifs`;
  const fault = { kind: 'satellite', satellites: [victim], atS: 700.123 };
  const child = await finished(api, postTo(api, route, { faults: [fault] }));
  const after = api.store.open(child.id);
  expect(child).toMatchObject({ parentId: parent.id, branchTime: '2022-06-17T00:11:40.123Z' });

  const earlier = { fromMs: before.span.fromMs, toMs: momentMs };
  for (const list of ['handoffsIn', 'eventsIn', 'ringLinksIn', 'lookupsIn']) {
    expect(before[list](earlier).length, list).toBeGreaterThan(1);
    expect(after[list](earlier), list).toEqual(before[list](earlier));
  }
  const later = { fromMs: momentMs, toMs: before.span.toMs };
  expect(after.eventsIn(later)[0]).toMatchObject({ timeMs: momentMs, satelliteIds: [victim] });
  expect(after.handoffsIn(later)[0]).toMatchObject({ from: victim, reason: 'failure' });

  expect((await finished(api, postTo(api, route, { faults: [fault] }))).id).toBe(child.id);
  expect((await api.get(`/runs?parentId=${parent.id}`)).runs).toMatchObject([{ id: child.id }]);
  const refuse = (change, detail) =>
    expectRefusal(postTo(api, route, { faults: [{ ...fault, ...change }] }), 400, detail);
  await refuse({ atS: 1200 }, "faults[0].atS: must be before the run's end");
  await refuse({ satellites: [7] }, 'faults[0]: satellites: the catalogue has no satellite "7"');

  expect((await api.call(`/runs/${parent.id}`, DELETE)).status).toBe(200);
  expect(api.store.open(parent.id)).toBeNull();
  await expectRefusal(api.call(`/runs/${parent.id}/handoffs`), 404, 'there is no run');
  expect(before.handoffsIn(earlier)).toEqual([]);
  expect(await api.get(`/runs/${child.id}`)).toMatchObject({ status: 'done', parentId: null });
});

test('cancelling stops runs that are under way or queued, and frees their places', async () => {
  const api = await startApi({ capacity: 5 });
  const runIds = [];
  // One more than there can be workers.
  for (let count = 0; count < 5; count++) {
    runIds.push((await (await api.post({ ...SMALL_SCENARIO, ...ENDLESS })).json()).id);
  }
  await untilStatus(api, runIds[0], 'running');
  expect(api.store.statusOf(runIds[4])).toBe('queued');
  await expectRefusal(api.call(`/runs/${runIds[0]}`, DELETE), 409, 'cancel it first');

  for (const runId of runIds.toReversed()) {
    const answer = await api.call(`/runs/${runId}/cancel`, POST);
    expect(await answer.json()).toMatchObject({ status: 'cancelled' });
  }
  await api.call(`/runs/${runIds[0]}`, DELETE);

  const next = await finished(api, api.post(SMALL_SCENARIO));
  await expectRefusal(api.call(`/runs/${next.id}/cancel`, POST), 409, 'has ended already');
  expect((await api.get('/runs?status=cancelled')).runs).toHaveLength(4);
  expect(api.logged).toEqual([]);
});

test('cancelling stops a run that the command line is computing', async () => {
  const api = await startApi();
  const { ended } = startSkychord(['run', scenarioFile(ENDLESS), '--db', api.store.file]);
  await untilStatus(api, 2, 'running');

  await api.call('/runs/2/cancel', POST);

  expect(await ended).toMatchObject({ stderr: expect.stringContaining('run 2 was cancelled') });
  expect(api.store.statusOf(2)).toBe('cancelled');
});

test('a bundled scenario is computed once, and one that downloads is refused', async () => {
  const celestrak = await mockCelestrak();
  vi.stubEnv('SKYCHORD_CELESTRAK_URL', celestrak.url);
  vi.stubEnv('SKYCHORD_CACHE', scratchFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
  const api = await startApi();

  const { scenarios } = await api.get('/scenarios');
  const downloading = await api.get('/scenarios?commandLineOnly=true');
  expect(downloading.scenarios.map(({ name }) => name)).toEqual(['starlink-now']);
  const runnable = await api.get('/scenarios?commandLineOnly=false');
  expect(runnable.scenarios).toEqual(scenarios.filter(({ name }) => name !== 'starlink-now'));
  expect(scenarios.filter((each) => each.commandLineOnly)).toMatchObject([
    { name: 'starlink-now' },
  ]);
  expect(scenarios.find(({ name }) => name === 'contention').description).toBe(
    'Three neighbouring cities compete for satellites with one slot each.',
  );

  const run = await finished(api, api.call('/scenarios/contention/runs', POST));
  const again = await (await api.call('/scenarios/contention/runs', POST)).json();
  expect(again).toMatchObject({ id: run.id, status: 'done' });
  expect(await api.get(`/runs/${run.id}/scenario`)).toEqual({
    ...(await api.get('/scenarios/contention')),
    needsElements: false,
  });

  await expectRefusal(api.call('/scenarios/nothing/runs', POST), 404, 'none of the bundled');
  await expectRefusal(api.call('/scenarios/starlink-now/runs', POST), 400, 'command line');
  expect(celestrak.asked).toEqual([]);
});
