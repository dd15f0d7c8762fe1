import { expect, test } from 'vitest';
import { lookupTraceSchema } from '../../../server/api/lookup-view.ts';
import { nodeViewSchema } from '../../../server/api/node-view.ts';
import { recordRun } from '../../../server/jobs/record-run.ts';
import { startApi } from '../../support/api.ts';
import { BARCELONA, BOTH_COVERED, CAIRO, inHashOrder, inputOf, sha1 } from '../../support/twin.ts';

const NAME = 'B/<b>&" #1';
const AT = '2022-06-17T18:30:30.000Z';
const LATER = '2022-06-17T18:31:30.000Z';

async function start() {
  const api = await startApi();
  const input = inputOf({
    ...BOTH_COVERED,
    durationS: 120,
    subChords: [
      { ...BARCELONA, name: NAME, gateways: 4, sensors: 3 },
      { ...CAIRO, sensors: 9 },
    ],
    faults: [{ kind: 'gateway', gateway: 'Cairo#2', atS: 60 }],
    traffic: { operations: [{ atS: 60, do: 'detach', from: 'Cairo#1', key: 'sensor-12' }] },
  });
  const recording = await recordRun(api.store, { input, warnings: [] });
  const url = (route, query) =>
    `/runs/${recording.runId}/${route}?${new URLSearchParams({ at: AT, ...query })}`;
  return {
    recording,
    get: (route, query) => api.get(url(route, query)),
  };
}

test('a moment can be asked for its nodes, keys and lasers, and probed', async () => {
  const { get, recording } = await start();
  const [near, far] = recording.servingAt(Date.parse(AT));

  const origin = `${NAME}#1`;
  const node = nodeViewSchema.parse(await get(`nodes/${encodeURIComponent(origin)}`));
  const ring = inHashOrder([String(near), ...[1, 2, 3, 4].map((number) => `${NAME}#${number}`)]);
  const place = ring.indexOf(origin);
  expect(node).toMatchObject({ up: true, chordId: sha1(origin), rings: [{ subChord: NAME }] });
  expect(node.rings[0].successors.map(({ address }) => address)).toEqual([
    ...ring.slice(place + 1),
    ...ring.slice(0, place),
  ]);
  expect((await get(`nodes/${far}`)).rings).toMatchObject([
    { subChord: null, stores: true },
    { subChord: 'Cairo', stores: false, keyCount: 0 },
  ]);
  expect(await get('nodes/Cairo%232', { at: LATER })).toMatchObject({ up: false, rings: [] });

  const first = await get('keys', { prefix: 'sensor-1', limit: 3 });
  const second = await get('keys', { prefix: 'sensor-1', limit: 3, cursor: first.next });
  expect(first.keys.map(({ key }) => key)).toEqual(['sensor-1', 'sensor-10', 'sensor-11']);
  expect(second).toEqual({
    keys: [{ key: 'sensor-12', home: 'Cairo', value: 'Cairo#1' }],
    next: null,
  });
  expect((await get('keys', { at: LATER, subChord: 'Cairo' })).keys).toHaveLength(8);

  const trace = lookupTraceSchema.parse(await get('probe', { origin, key: 'sensor-5' }));
  expect(trace).toMatchObject({
    id: 0,
    time: AT,
    outcome: 'found',
    value: 'Cairo#2',
    home: 'Cairo',
  });
  expect([trace.directVia[0], trace.directVia.at(-1)]).toEqual([near, far]);
  expect(await get('probe', { at: LATER, origin: 'Cairo#2', key: 'sensor-5' })).toMatchObject({
    outcome: 'failed',
    reason: 'origin-failed',
  });

  const end = new Date(recording.span.toMs).toISOString();
  expect(await get('lasers', { at: end })).toMatchObject({ from: end, to: end });

  const { links } = await get('lasers');
  for (const [index, id] of trace.directVia.slice(1).entries()) {
    expect(links).toContainEqual([trace.directVia[index], id].sort((a, b) => a - b));
  }
  expect((await get('lasers', { satellite: near })).links).toEqual(
    links.filter((link) => link.includes(near)),
  );
});

test('what a run does not have is refused with the cause', async () => {
  const { get } = await start();
  const refusals = [
    ['nodes/7', {}, 404, 'no satellite 7'],
    ['nodes/Cairo%239', {}, 404, 'the last of that sub-chord is Cairo#8'],
    ['nodes/Cairo', {}, 404, 'write # as %23'],
    ['nodes/Cairo%231', { at: '2022-06-17T18:32:00.001Z' }, 400, 'is outside the run'],
    ['keys', { subChord: 'Kairo' }, 400, 'did you mean "Cairo"?'],
    ['keys', { cursor: '!' }, 400, 'cursor: '],
    ['lasers', { satellite: 7 }, 400, 'satellite: run 2 has no satellite 7'],
    ['probe', { origin: '44713', key: 'k' }, 400, 'origin: "44713" is not a gateway'],
    ['probe', { origin: 'Cairo#1', key: 'Kairo/k' }, 400, 'no sub-chord named "Kairo"'],
    ['probe', { origin: 'Cairo#1', key: '' }, 400, 'key: '],
  ];

  for (const [route, query, status, cause] of refusals) {
    expect(await get(route, query)).toMatchObject({
      status,
      detail: expect.stringContaining(cause),
    });
  }
});
