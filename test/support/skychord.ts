// Runs the built command as a user would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../server/common/package-path.ts';
import { scratchFile } from './scratch.ts';

export const BIN = packagePath('dist/server/cli/main.js');

/** Twenty minutes of Iridium over two Arctic towns. */
export const SMALL_SCENARIO = {
  name: 'Arctic',
  start: '2022-06-17T00:00:00Z',
  durationS: 1200,
  constellation: { elements: 'iridium-next-2022-06-17' },
  subChords: [
    { name: 'Longyearbyen', latDeg: 78.22, lonDeg: 15.65, maskDeg: 8, gateways: 3, sensors: 5 },
    { name: 'Tromsø', latDeg: 69.65, lonDeg: 18.96, maskDeg: 8, gateways: 3, sensors: 5 },
  ],
  traffic: { lookups: 5 },
};

export function scenarioFile(changes = {}) {
  return scratchFile('scenario.json', JSON.stringify({ ...SMALL_SCENARIO, ...changes }));
}

export function startSkychord(args, env = {}) {
  const child = spawn(process.execPath, [BIN, ...args.map(String)], {
    // No test may touch the user's own database.
    env: {
      ...process.env,
      SKYCHORD_TOKEN: undefined,
      SKYCHORD_DB: scratchFile('default.db'),
      ...env,
    },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }

  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { child, output, ended };
}

export function skychord(...args) {
  return startSkychord(args).ended;
}

/** Starts `serve` on a free port and waits for its URL. */
export async function serve(...args) {
  const server = startSkychord(['serve', '--port', 0, ...args]);
  await Promise.race([once(server.child.stdout, 'data'), server.ended]);

  const url = /http:\S+/.exec(server.output.stdout)?.[0];
  if (!url) throw new Error(`serve printed no URL: ${server.output.stderr}`);
  return { ...server, url };
}
