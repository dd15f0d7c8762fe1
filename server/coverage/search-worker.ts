// A worker thread's entry: it does tasks of one search until it is terminated.
import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { loadSampler } from '../orbit/sampler.ts';
import { Finder } from './finder.ts';
import type { PackedRows } from './pass-rows.ts';
import { type Search, SearchPlan } from './search-plan.ts';
import { TaskCounter } from './task-counter.ts';

export interface Assignment {
  readonly search: Search;
  readonly counterMemory: SharedArrayBuffer;
}

export interface TaskResult {
  readonly task: number;
  readonly rows: PackedRows;
}

if (!parentPort) throw new Error('This module runs only as a worker thread');

const [sampler, [assignment]] = await Promise.all([loadSampler(), once(parentPort, 'message')]);
const { search, counterMemory }: Assignment = assignment;
const plan = new SearchPlan(search);
const finder = new Finder(sampler, search);
const counter = new TaskCounter(counterMemory);

for (;;) {
  const task = counter.awaitClaim();
  const result: TaskResult = { task, rows: finder.run(plan.task(task)) };
  parentPort.postMessage(result, [result.rows.values.buffer]);
}
