import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { packagePath } from '../../../../server/common/package-path.ts';

export const IRIDIUM = readFileSync(packagePath('tle/iridium-next-2022-06-17.tle'), 'utf8');

export function postTo(api, route, body) {
  const headers = { 'content-type': 'application/json' };
  return api.call(route, { method: 'POST', headers, body: JSON.stringify(body) });
}

export function upload(api, name, body, query = '') {
  return api.call(`/catalogues?name=${encodeURIComponent(name)}${query}`, { method: 'POST', body });
}

export function untilStatus(api, runId, status) {
  return expect.poll(() => api.store.statusOf(runId), { timeout: 100_000 }).toBe(status);
}

/** The run that an answer accepted, once it is done. */
export async function finished(api, pending) {
  const answer = await pending;
  const run = await answer.json();
  expect(answer.status, run.detail).toBe(202);
  await untilStatus(api, run.id, 'done');
  return api.get(`/runs/${run.id}`);
}

export async function expectRefusal(pending, status, detail) {
  const problem = await (await pending).json();
  expect(problem).toMatchObject({ status, detail: expect.stringContaining(detail) });
}
