import { expect } from 'vitest';
import { scratchFile } from '../support/scratch.ts';
import { scenarioFile, serve } from '../support/skychord.ts';
import { eventually, journey, openPage } from './harness.ts';

const TOKEN = 'a-token-for-these-tests';

journey('the page signs in with the token, and keeps it from its own scripts', async () => {
  const server = await serve(scenarioFile(), '--token-file', scratchFile('token', TOKEN));
  const { page, faults } = await openPage(server.url, { webGl: false });
  const offer = async (token) => {
    await page.getByLabel('Token').fill(token);
    await page.getByRole('button', { name: 'Sign in' }).click();
  };

  await offer('not-the-token');
  await eventually(() => page.getByRole('alert').textContent()).toContain("not this server's");

  await offer(TOKEN);
  await page.getByText('Longyearbyen').first().waitFor();
  const kept = () => [document.cookie, JSON.stringify([localStorage, sessionStorage])].join();
  expect(await page.evaluate(kept)).not.toMatch(/skychord-session|these-tests/);
  expect(faults.filter((fault) => /Content Security|foreign/.test(fault))).toEqual([]);
});
