import { once } from 'node:events';
import { expect, test } from 'vitest';
import { announcementOf } from '../../../server/cli/serving.ts';
import { scratchFile } from '../../support/scratch.ts';
import { scenarioFile, startSkychord } from '../../support/skychord.ts';

const TOKEN = 'a-token/for+these-tests';

test('a token file outranks the environment, and its token is never written out', async () => {
  const file = scratchFile('token', `${TOKEN}\n`);
  const env = { SKYCHORD_TOKEN: 'the-token-of-the-environment' };
  const options = ['--port', 0, '--token-file', file, '--log-level', 'info'];
  const server = startSkychord(['serve', scenarioFile(), ...options], env);
  await once(server.child.stdout, 'data');

  const [url] = /http:\S+/.exec(server.output.stdout);
  const statusOf = async (token, query = '') => {
    const headers = { authorization: `Bearer ${token}` };
    return (await fetch(`${url}api/v1/health${query}`, { headers })).status;
  };
  expect(await statusOf(TOKEN)).toBe(200);
  expect(await statusOf(env.SKYCHORD_TOKEN)).toBe(401);
  expect(await statusOf('', `?a=${TOKEN}&b=${encodeURIComponent(TOKEN)}`)).toBe(401);

  server.child.kill('SIGTERM');
  const { status, stdout, stderr } = await server.ended;
  expect(status).toBe(0);
  expect(stderr).toContain('"url":"/api/v1/health?a=[token]&b=[token]"');
  expect(stdout + stderr).not.toContain('these-tests');
});

test.each(['', 'hunter2'])('the token "%s" is refused without being shown', async (token) => {
  const { ended } = startSkychord(['serve', '--port', 0], { SKYCHORD_TOKEN: token });

  expect(await ended).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: SKYCHORD_TOKEN: a token must have 16 to 512 \D+$/),
  });
});

test('a token is announced only if the server made it up', () => {
  const server = { url: 'http://localhost:8420/', token: TOKEN };

  expect(announcementOf(server, null)).toContain(TOKEN);
  expect(announcementOf(server, TOKEN)).toBe('Skychord is at http://localhost:8420/\n');
});
