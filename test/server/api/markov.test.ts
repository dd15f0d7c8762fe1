import { expect, test } from 'vitest';
import { recordRun } from '../../../server/jobs/record-run.ts';
import { startApi } from '../../support/api.ts';
import { BOTH_COVERED, CAIRO, inputOf, sha1 } from '../../support/twin.ts';

test("models a given ring, and a run's ring with the nodes that it has at the time", async () => {
  const api = await startApi();
  const given = await api.get('/markov?bits=3&ids=0,1,3&lookups=20&matrix=true');
  expect(given.nodes[0]).toMatchObject({ node: '0', steadyState: expect.closeTo(49 / 110, 10) });
  expect(given.transitions.map(({ probability }) => 8 * probability)).toEqual([
    1, 2, 5, 1, 6, 1, 1, 7,
  ]);

  const input = inputOf({
    ...BOTH_COVERED,
    durationS: 90,
    subChords: [{ ...CAIRO, gateways: 3, sensors: 1 }],
    faults: [{ kind: 'gateway', gateway: 'Cairo#2', atS: 60 }],
  });
  const recording = await recordRun(api.store, { input, warnings: [] });
  const route = (timeMs, rest) =>
    `/runs/${recording.runId}/markov?lookups=20&at=${new Date(timeMs).toISOString()}&${rest}`;
  const { fromMs, toMs } = recording.span;

  for (const [timeMs, gateways] of [
    [fromMs + 30_000, ['Cairo#1', 'Cairo#2', 'Cairo#3']],
    [toMs, ['Cairo#1', 'Cairo#3']],
  ]) {
    const { nodes } = await api.get(route(timeMs, 'subChord=Cairo'));
    const names = nodes.map(({ node }) => node);
    expect(names.filter((node) => node.includes('#')).sort()).toEqual(gateways);
    expect(names).toContain(String(recording.servingAt(timeMs)[0]));
    for (const { node, chordId } of nodes) expect(chordId).toBe(sha1(node));
  }

  for (const [url, detail] of [
    ['/markov', 'name the ring in one way'],
    ['/markov?nodes=20001', 'nodes: '],
    ['/markov?bits=2&ids=4', 'ids: 4 does not fit into 2 bits'],
    [route(toMs, 'subChord=Kairo'), 'subChord: this run has none named "Kairo"'],
    [route(toMs, 'subChord=Cairo&node=Cairo%232'), 'node: "Cairo#2" is not on this ring'],
    [route(toMs + 1, ''), 'is outside the run'],
  ]) {
    expect(await api.get(url)).toMatchObject({
      status: 400,
      detail: expect.stringContaining(detail),
    });
  }
});
