import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import coverageMap from '../../../server/jobs/queries/coverage-map.ts';
import statistics from '../../../server/jobs/queries/statistics.ts';
import { BusyError } from '../../../server/jobs/query-pool.ts';
import { WorkerPool } from '../../../server/jobs/worker-pool.ts';
import { surveyCatalogue } from '../../../server/orbit/survey.ts';
import { startApi } from '../../support/api.ts';
import { ommCsv } from '../../support/mock-celestrak.ts';
import { expectRefusal, upload } from './planning/support.ts';

test('past 16 unanswered maps, or 64 queries in all, the next is refused at once', async () => {
  const run = vi.spyOn(WorkerPool.prototype, 'run').mockReturnValue(new Promise(() => {}));
  onTestFinished(() => run.mockRestore());
  const api = await startApi();
  const ask = async (query) => api.queries.ask(query, 1);
  const refusals = [];
  const askOften = (query, count) => {
    for (let asked = 0; asked < count; asked++) ask(query).catch((error) => refusals.push(error));
  };

  askOften(coverageMap, 16);
  await expect(ask(coverageMap)).rejects.toBeInstanceOf(BusyError);
  askOften(statistics, 48);
  await expectRefusal(api.call('/runs/1/statistics'), 503, '64 queries are waiting');
  expect(refusals).toEqual([]);
});

test('an upload past the 200 that are kept is refused', async () => {
  const api = await startApi();
  const bytes = Buffer.from(ommCsv([1]));
  const survey = surveyCatalogue({ name: 'one', bytes }, false);
  for (let kept = 0; kept < 200; kept++) api.store.catalogues.add(`${kept}.csv`, bytes, survey);

  await expectRefusal(upload(api, 'more.csv', bytes), 409, 'there are 200 uploads already');
});

test('past 8 open uploads the next is refused unread, until a caller gives up', async () => {
  const api = await startApi();
  const begin = () => {
    const headers = { 'content-length': 1000 };
    const unfinished = request(`${api.url}api/v1/run-imports`, { method: 'POST', headers });
    unfinished.on('error', () => {}).write('skychord');
    onTestFinished(() => void unfinished.destroy());
    return unfinished;
  };
  const open = Array.from({ length: 9 }, begin);
  const refused = await Promise.race(
    open.map(async (each) => ({ each, status: (await once(each, 'response'))[0].statusCode })),
  );
  expect(refused.status).toBe(503);
  await expectRefusal(upload(api, '', 'text'), 503, '8 uploads are open');

  open.find((each) => each !== refused.each).destroy();
  await expect.poll(async () => (await upload(api, '', 'text')).status).toBe(400);
});
