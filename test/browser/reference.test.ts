import { expect } from 'vitest';
import { startApi } from '../support/api.ts';
import { eventually, journey, openPage } from './harness.ts';

journey('the reference lists every operation and tries one, asking no other host', async () => {
  const api = await startApi();
  const { paths } = await api.get('/openapi.json');
  const operations = Object.values(paths).flatMap(Object.keys);

  const { page, faults } = await openPage(`${api.url}reference`);
  await eventually(() => page.locator('.opblock').count()).toBe(operations.length);

  await page.locator('[data-path="/health"]').click();
  await page.getByRole('button', { name: 'Try it out' }).click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await eventually(() => page.locator('.live-responses-table').innerText()).toContain('"ok"');
  expect(faults).toEqual([]);
});
