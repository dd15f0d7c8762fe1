// A Redis server of the test's own, on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from './scratch.ts';

const isSkipped = Boolean(spawnSync('redis-server', ['--version']).error) && !process.env.CI;
// Straight to the terminal, since a reporter may hold back what a skipped file logs.
if (isSkipped) process.stderr.write('\nSKIPPED Redis tests: no redis-server on PATH.\n\n');

export const testWithRedis = test.skipIf(isSkipped);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Returns its URL. */
export async function startRedis(password) {
  const port = await freePort();
  const settings = {
    port,
    bind: '127.0.0.1',
    save: '',
    requirepass: password,
    dir: scratchFolder(),
  };
  const server = spawn(
    'redis-server',
    Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]),
  );
  onTestFinished(() => void server.kill('SIGKILL'));

  let log = '';
  server.stdout.on('data', (text) => {
    log += text;
  });
  await expect.poll(() => log, { timeout: 30_000 }).toContain('Ready to accept connections');
  return `redis://:${password}@127.0.0.1:${port}`;
}
