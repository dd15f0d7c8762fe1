import { once } from 'node:events';
import { get } from 'node:http';
import { io } from 'socket.io-client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { callerOf } from '../../../server/api/gate.ts';
import { ROUTES } from '../../../server/api/routes/index.ts';
import { tokenFor } from '../../../server/api/token.ts';
import { TRAFFIC_LIMITS } from '../../../server/api/traffic-limits.ts';
import { startApi } from '../../support/api.ts';

const token = 'a-token-for-these-tests';
const BEARER = { authorization: `Bearer ${token}` };
const HEALTH = 'api/v1/health';
const HANDSHAKE = 'socket.io/?EIO=4&transport=polling';

const startLimited = (limits) => startApi({ limits: { ...TRAFFIC_LIMITS, ...limits } });

/** Unlike fetch, this sends any header. */
async function statusOf(api, route, headers = {}) {
  const [answer] = await once(get(api.url + route, { headers }), 'response');
  return answer.resume().statusCode;
}

async function join(api, extraHeaders = {}, transport = 'websocket') {
  const options = { transports: [transport], extraHeaders, forceNew: true, reconnection: false };
  const socket = io(api.url, options);
  onTestFinished(() => socket.close());
  await new Promise((resolve) => socket.once('connect', resolve).once('connect_error', resolve));
  return socket;
}

async function signIn(api, headers = {}) {
  const answer = await api.call('/session', { method: 'POST', headers: { ...BEARER, ...headers } });
  return answer.headers.get('set-cookie');
}

describe('which servers have a token', () => {
  test.each(['0.0.0.0', '::', '192.0.2.7', '2001:db8::1', '::ffff:192.0.2.7'])(
    'one on %s makes up its own, unless it is given one',
    (address) => {
      expect(tokenFor(address, null)).toMatch(/^[0-9a-f]{48}$/);
      expect(tokenFor(address, null)).not.toBe(tokenFor(address, null));
      expect(tokenFor(address, token)).toBe(token);
    },
  );

  test.each(['127.0.0.1', '127.8.9.10', '::1'])('one on %s has one only if given', (address) => {
    expect(tokenFor(address, null)).toBeNull();
    expect(tokenFor(address, token)).toBe(token);
  });
});

describe('with a token', () => {
  test('every route is refused without it', async () => {
    const api = await startApi({ token });

    for (const { method, path } of ROUTES) {
      const answer = await api.call(path.replace(/\{\w+\}/g, '1'), { method });
      expect((await answer.json()).status, path).toBe(401);
      expect(answer.headers.get('www-authenticate')).toMatch(/^Bearer/);
      expect(answer.headers.get('set-cookie')).toBeNull();
    }
    expect(await statusOf(api, 'API/V1/runs')).toBe(401);
    expect(await statusOf(api, 'api/v1/runs', BEARER)).toBe(200);
  });

  test('nothing like it will do, over HTTP or either transport of the stream', async () => {
    const api = await startApi({ token });
    const nearMisses = [
      {},
      { authorization: `Bearer ${token.slice(0, -1)}` },
      { authorization: `Bearer ${token}s` },
      { authorization: token },
      { cookie: `skychord-session=${token}` },
      { cookie: 'skychord-session=%' },
    ];

    for (const headers of [...nearMisses, BEARER]) {
      const isRight = headers === BEARER;
      expect(await statusOf(api, HEALTH, headers)).toBe(isRight ? 200 : 401);
      expect((await join(api, headers, 'websocket')).connected).toBe(isRight);
      expect((await join(api, headers, 'polling')).connected).toBe(isRight);
    }
  });

  test('its cookie opens downloads and the stream, on that server only', async () => {
    const [api, other] = [await startApi({ token }), await startApi({ token: `${token}2` })];
    const [cookie, ...attributes] = (await signIn(api)).split('; ');

    expect(attributes.toSorted()).toEqual(['HttpOnly', 'Path=/', 'SameSite=Strict']);
    expect(cookie).not.toContain(token);
    expect(await statusOf(api, 'api/v1/runs/1/exports/handoffs?format=csv', { cookie })).toBe(200);
    expect((await join(api, { cookie })).connected).toBe(true);
    expect((await join(api, { cookie, origin: 'http://127.0.0.1:1' })).connected).toBe(false);
    expect(await statusOf(other, HEALTH, { cookie })).toBe(401);
  });

  test('a proxy may pass its own name on, or forward it', async () => {
    const api = await startApi({ token });
    const origin = 'https://twin.example';
    const forwarded = { 'x-forwarded-host': 'twin.example' };

    for (const proxy of [{ host: 'twin.example' }, { host: 'twin.example:443' }, forwarded]) {
      for (const route of [HEALTH, HANDSHAKE]) {
        const headers = { ...BEARER, ...proxy };
        expect(await statusOf(api, route, { ...headers, origin })).toBe(200);
        expect(await statusOf(api, route, { ...headers, origin: 'https://b.example' })).toBe(403);
      }
    }
    expect(await signIn(api, { ...forwarded, origin })).toContain('; Secure');
  });
});

test("other sites' pages may link to the server, but not embed it or pose as a proxy", async () => {
  const api = await startApi();
  const asked = (site, as) => ({ 'sec-fetch-site': site, 'sec-fetch-dest': as });
  const posing = { 'x-forwarded-host': 'b.example', origin: 'http://b.example' };

  expect(await statusOf(api, HEALTH, asked('cross-site', 'image'))).toBe(403);
  expect(await statusOf(api, HEALTH, asked('same-site', 'iframe'))).toBe(403);
  expect(await statusOf(api, HEALTH, posing)).toBe(403);
  expect(await statusOf(api, HEALTH, asked('cross-site', 'document'))).toBe(200);
  expect(await statusOf(api, HEALTH, asked('same-origin', 'empty'))).toBe(200);
});

describe('limits on traffic', () => {
  test('an address that asks too often must wait, while others and loopback need not', async () => {
    const api = await startLimited({ requestsPerWindow: 2 });
    const from = (address) => ({ 'x-forwarded-for': address });
    const thrice = (headers) => Promise.all([1, 2, 3].map(() => statusOf(api, HEALTH, headers)));

    expect((await thrice(from('192.0.2.1'))).toSorted()).toEqual([200, 200, 429]);
    const refused = await api.call('/health', { headers: from('192.0.2.1') });
    expect((await refused.json()).detail).toContain('may make 2 requests in 10 s');
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect(await statusOf(api, HANDSHAKE, from('192.0.2.1'))).toBe(403);

    expect(await statusOf(api, HEALTH, from('192.0.2.2'))).toBe(200);
    expect(await thrice({})).toEqual([200, 200, 200]);
  });

  test('a caller cannot choose the address that it is counted under', () => {
    expect(callerOf('192.0.2.1', { 'x-forwarded-for': '127.0.0.1' })).toBe('192.0.2.1');
    expect(callerOf('127.0.0.1', { 'x-forwarded-for': '127.0.0.1, 192.0.2.1' })).toBe('192.0.2.1');
  });

  test('a viewer that sends too many messages is told so and dropped', async () => {
    const socket = await join(await startLimited({ messagesPerWindow: 3 }));
    for (let sent = 0; sent < 3; sent++) await socket.emitWithAck('describe', {});
    expect(socket.connected).toBe(true);

    const ending = Promise.all([once(socket, 'problem'), once(socket, 'disconnect')]);
    socket.emit('describe', {});
    const [[problem]] = await ending;
    expect(problem.detail).toBe('a viewer may send 3 messages in 10 s');
  });

  test('a message over 16 KiB ends the connection', async () => {
    const socket = await join(await startApi());
    expect(await socket.emitWithAck('describe', 'x'.repeat(16_000))).toHaveProperty('error');

    socket.emit('describe', 'x'.repeat(16_400), () => {});
    await once(socket, 'disconnect');
  });

  test('a viewer too many is refused until another leaves', async () => {
    const api = await startLimited({ viewers: 2 });
    const [first, second] = [await join(api), await join(api)];

    expect([first.connected, second.connected]).toEqual([true, true]);
    expect((await join(api)).connected).toBe(false);
    expect(await (await fetch(api.url + HANDSHAKE)).text()).toContain('has 2 viewers');

    first.close();
    await expect.poll(async () => (await join(api)).connected, { timeout: 60_000 }).toBe(true);
  });
});

test('no address leads out of the folder of the page', async () => {
  const api = await startApi();

  for (const route of ['..%2f..%2fpackage.json', 'api/v1/scenarios/..%2fpackage.json']) {
    expect(await statusOf(api, route)).toBeOneOf([403, 404]);
  }
});
