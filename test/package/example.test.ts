import { expect, test } from 'vitest';
import { packagePath } from '../../server/common/package-path.ts';
import { scenarioFile, serve } from '../support/skychord.ts';
import { run } from './installed.ts';

test('the example client prints the handoffs that the API lists', async () => {
  const { url } = await serve(scenarioFile());

  const printed = await run(packagePath(), process.execPath, ['examples/watch-handoffs.js', url]);

  const { handoffs } = await (await fetch(`${url}api/v1/runs/1/handoffs`)).json();
  const lines = printed.trimEnd().split('\n');
  expect(handoffs.length).toBeGreaterThan(2);
  expect(lines.map((line) => JSON.parse(line))).toEqual(handoffs);
});
