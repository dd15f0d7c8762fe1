import { expect, onTestFinished, test, vi } from 'vitest';
import { InputError } from '../../../server/common/errors.ts';
import coverageMap from '../../../server/jobs/queries/coverage-map.ts';
import statistics from '../../../server/jobs/queries/statistics.ts';
import { QueryPool } from '../../../server/jobs/query-pool.ts';
import { WorkerPool } from '../../../server/jobs/worker-pool.ts';
import { scratchFile } from '../../support/scratch.ts';

function startPool() {
  const pool = new QueryPool(scratchFile('missing.db'));
  onTestFinished(() => pool.close());
  return pool;
}

test('coverage maps take turns, even after a failure, while other queries go ahead', async () => {
  const begun = [];
  const run = vi
    .spyOn(WorkerPool.prototype, 'run')
    .mockImplementation(
      ({ question }) => new Promise((resolve, reject) => begun.push({ question, resolve, reject })),
    );
  onTestFinished(() => run.mockRestore());
  const questions = () => begun.map(({ question }) => question);

  const pool = startPool();
  const first = pool.ask(coverageMap, 'first');
  const second = pool.ask(coverageMap, 'second');
  pool.ask(statistics, 'quick');
  await expect.poll(questions).toEqual(['quick', 'first']);

  begun[1].reject(new Error('out of memory'));
  await expect(first).rejects.toThrow('out of memory');
  await expect.poll(questions).toEqual(['quick', 'first', 'second']);
  begun[2].resolve({ answer: 'a map' });
  expect(await second).toBe('a map');
});

test('a database that cannot be opened is a refusal with its cause', async () => {
  await expect(startPool().ask(statistics, 1)).rejects.toBeInstanceOf(InputError);
});
