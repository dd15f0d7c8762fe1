import { expect, onTestFinished, test } from 'vitest';
import { WorkerPool } from '../../../server/jobs/worker-pool.ts';
import { scratchFile } from '../../support/scratch.ts';

function poolOfOne(source) {
  const pool = new WorkerPool(scratchFile('worker.mjs', source), 1);
  onTestFinished(() => pool.close());
  return pool;
}

test('a worker that dies fails its own task, and those behind it still run', async () => {
  const pool = poolOfOne('export default (n) => (n === 2 ? process.exit(1) : 10 * n);');

  const results = await Promise.allSettled([1, 2, 3, 4].map((n) => pool.run(n)));

  expect(results.map((result) => result.value ?? result.status)).toEqual([10, 'rejected', 30, 40]);
});

test('a worker that cannot be loaded fails the task', async () => {
  await expect(poolOfOne('throw new Error("broken");').run(1)).rejects.toThrow('broken');
});

test('a signal ends a task that never yields, and drops one that is waiting', async () => {
  const pool = poolOfOne('export default (n) => { while (n === 0); return n; };');
  const [busy, waiting] = [new AbortController(), new AbortController()];
  await pool.run(1);
  const tasks = [pool.run(0, busy.signal), pool.run(2, waiting.signal), pool.run(3)];

  waiting.abort();
  await expect(tasks[1]).rejects.toThrow('abort');
  busy.abort();
  await expect(tasks[0]).rejects.toThrow('abort');
  expect(await tasks[2]).toBe(3);
});
