import { expect, test } from 'vitest';
import { packagePath } from '../../server/common/package-path.ts';
import { scratchFile } from '../support/scratch.ts';
import { scenarioFile, serve } from '../support/skychord.ts';
import { run } from './installed.ts';

const TOKEN = 'a-token-for-this-test';

test('the example client prints the handoffs that the API lists, given the token', async () => {
  const { url } = await serve(scenarioFile(), '--token-file', scratchFile('token', TOKEN));
  const watch = (env) =>
    run(packagePath(), process.execPath, ['examples/watch-handoffs.js', url], env);

  const lines = (await watch({ SKYCHORD_TOKEN: TOKEN })).trimEnd().split('\n');

  const headers = { Authorization: `Bearer ${TOKEN}` };
  const { handoffs } = await (await fetch(`${url}api/v1/runs/1/handoffs`, { headers })).json();
  expect(handoffs.length).toBeGreaterThan(2);
  expect(lines.map((line) => JSON.parse(line))).toEqual(handoffs);
  await expect(watch({})).rejects.toThrow(`${url}: `);
});
