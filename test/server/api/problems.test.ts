import { once } from 'node:events';
import { get } from 'node:http';
import { expect, test, vi } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { startApi } from '../../support/api.ts';
import { madeUpRun } from '../../support/made-up-run.ts';
import { SMALL_SCENARIO } from '../../support/skychord.ts';

async function expectProblem(pending, status, detail) {
  const answer = await pending;
  expect(answer.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(await answer.json()).toMatchObject({ status, detail: expect.stringContaining(detail) });
  expect(answer.status).toBe(status);
}

test('a bad address or parameter gets a problem that names the cause', async () => {
  const api = await startApi();
  api.store.fail(api.store.addRun(madeUpRun, ''), 'no luck');

  const cases = [
    ['/runs/1/handoffs?from=soon', 400, 'from: "soon" is not an ISO 8601 time'],
    ['/runs/1/handoffs?from=2022-06-17T02:00+02:00', 400, 'write + as %2B'],
    ['/runs/1/handoffs?from=2022-06-18&to=2022-06-17', 400, 'is before from'],
    ['/runs/1/handoffs?subchord=Cairo', 400, 'unknown parameter; did you mean "subChord"?'],
    ['/runs/1/handoffs?kind=loss&kind=acquire', 400, 'kind: is given more than once'],
    ['/runs/1/handoffs?kind=swap', 400, 'kind: must be one of acquire, handoff, loss'],
    ['/runs/1/handoffs?limit=0', 400, 'limit: must be at least 1, not 0'],
    ['/runs/1/handoffs?limit=10001', 400, 'limit: must be at most 10000'],
    ['/runs/1/handoffs?limit=1.5', 400, 'limit: must be a whole number, not "1.5"'],
    ['/runs/1/handoffs?satellite=', 400, 'satellite: must be a whole number, not ""'],
    ['/runs/1/handoffs?cursor=abc', 400, 'cursor: "abc" is not the "next" of an earlier page'],
    ['/runs/1/passes?subChord=cairo', 400, 'none named "cairo"; did you mean "Cairo"?'],
    ['/runs/1/state', 400, 'at: is required'],
    ['/runs/1/state?at=2022-06-16T23:59:59.999Z', 400, 'is outside the run'],
    ['/runs/1/state?at=2022-06-17T01:00:00.001Z', 400, 'is outside the run'],
    ['/health?verbose=1', 400, 'verbose: unknown parameter'],
    ['/runs/%E0', 400, 'decode'],
    ['/runs/9', 404, 'there is no run 9'],
    ['/runs/latest/passes', 404, 'id: must be a whole number, not "latest"'],
    ['/runs/1/lookups/201', 404, 'run 1 has no lookup 201'],
    ['/nowhere', 404, 'nothing is at /api/v1/nowhere'],
    ['/runs/2/handoffs', 409, 'run 2 has no recording, as it failed: no luck'],
  ];
  for (const [route, status, detail] of cases) await expectProblem(api.call(route), status, detail);
  await expectProblem(api.call('/runs', { method: 'PUT' }), 405, 'takes GET, POST, not PUT');
});

test('a bad body gets the message that a bad file gets, and makes no run', async () => {
  const api = await startApi();
  const misspelt = JSON.stringify({ sede: 1, ...SMALL_SCENARIO }, null, 2);

  await expectProblem(api.post(misspelt), 400, 'line 2: sede: unknown key; did you mean "seed"?');
  await expectProblem(api.post('{"seed": 1, "seed": 2}'), 400, '"seed" is given twice');
  await expectProblem(api.post('{"seed": '), 400, 'not valid YAML or JSON');
  await expectProblem(api.post(''), 400, 'the body is empty');
  await expectProblem(api.post(' '.repeat(2 ** 18 + 1)), 413, 'larger than 262144 bytes');
  await expectProblem(api.post(SMALL_SCENARIO, 'text/plain'), 415, 'application/json');
  expect((await api.get('/runs')).runs).toHaveLength(1);
});

test('`elements` cannot be a path, even that of a bundled catalogue', async () => {
  const api = await startApi();
  const file = 'oneweb-2022-06-17.tle';

  for (const elements of [packagePath('tle', file), `../tle/${file}`, `./${file}`, 'README.md']) {
    const answer = api.post({ ...SMALL_SCENARIO, constellation: { elements } });
    await expectProblem(answer, 400, 'is none of iridium-next-2022-06-17, oneweb-2022-06-17');
  }
});

test('a fault of ours is logged, and its text is not shown', async () => {
  const api = await startApi();
  vi.spyOn(api.store, 'runs').mockImplementation(() => {
    throw new Error('/srv/secret is broken');
  });

  const answer = await api.call('/runs');

  expect(answer.status).toBe(500);
  expect(await answer.text()).not.toContain('secret');
  expect(api.logged).toMatchObject([{ err: { message: '/srv/secret is broken' } }]);
});

test('the API, the page and the stream refuse a foreign Host or Origin', async () => {
  const api = await startApi();
  const { port } = new URL(api.url);
  const statusOf = async (route, headers) => {
    const [answer] = await once(get(api.url + route, { headers }), 'response');
    return answer.resume().statusCode;
  };

  for (const route of ['api/v1/health', 'socket.io/?EIO=4&transport=polling', '']) {
    expect(await statusOf(route, { host: `rebound.example:${port}` })).toBe(403);
    expect(await statusOf(route, { origin: 'http://elsewhere.example' })).toBe(403);
    expect(await statusOf(route, { origin: 'http://127.0.0.1:1' })).toBe(403);
    expect(await statusOf(route, { origin: 'null' })).toBe(403);

    const own = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
    expect(await statusOf(route, own)).toBe(200);
  }
});

test('the content security policy does not send a plain HTTP page to HTTPS', async () => {
  const api = await startApi();
  const policy = (await api.call('/health')).headers.get('content-security-policy');

  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toContain('upgrade-insecure-requests');
});
