// Runs a search on several threads, and hands over its passes one window of time after another.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { DAY_MS, type TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { loadSampler } from '../orbit/sampler.ts';
import { Finder } from './finder.ts';
import type { MaskedSite } from './mask.ts';
import { type Detail, type PackedRows, PassRows, unpackRows } from './pass-rows.ts';
import { type Search, SearchPlan } from './search-plan.ts';
import type { Assignment, TaskResult } from './search-worker.ts';
import { TaskCounter } from './task-counter.ts';
import { DEFAULT_THREADS, takeWorker } from './threads.ts';

/** A site adds this share to the cost of propagating a satellite. */
const SITE_COST = 0.03;
/** In days of one satellite: about what a thread does in the time that another needs to start. */
const WORK_PER_THREAD = 2000;
/** How far each thread may run ahead of the task that is due. */
const TASKS_AHEAD = 8;

export interface SearchOptions {
  /** Called as the work goes on, last with 1. */
  readonly onProgress?: (fraction: number) => void;
  /** The caller's own included. By default, as many as the work and the cores are worth. */
  readonly threads?: number;
}

export interface WindowOfPasses {
  readonly window: TimeSpan;
  /** Each site's passes that rise in it, in order of satellite. The next window overwrites them. */
  readonly sites: readonly PassRows[];
}

export function searchOf(
  sets: readonly ElementSet[],
  sites: readonly MaskedSite[],
  span: TimeSpan,
  detail: Detail,
): Search {
  return {
    sets: sets.toSorted((first, second) => first.id - second.id),
    sites,
    span: { fromMs: Math.round(span.fromMs), toMs: Math.round(span.toMs) },
    detail,
  };
}

export async function* searchWindows(
  search: Search,
  { onProgress, threads = threadsWorthStarting(search) }: SearchOptions,
): AsyncGenerator<WindowOfPasses> {
  const plan = new SearchPlan(search);
  const sites = search.sites.map(() => new PassRows(search.detail));
  let done = 0;

  for await (const rows of runTasks(search, plan, threads)) {
    unpackRows(rows, sites);
    const { window, isLastOfWindow } = plan.task(done++);
    onProgress?.(done / plan.taskCount);
    if (!isLastOfWindow) continue;

    yield { window, sites };
    for (const site of sites) site.length = 0;
  }
}

function threadsWorthStarting({ sets, sites, span }: Search): number {
  const days = (span.toMs - span.fromMs) / DAY_MS;
  const work = sets.length * days * (1 + SITE_COST * sites.length);
  return Math.min(DEFAULT_THREADS, 1 + Math.floor(work / WORK_PER_THREAD));
}

/** The results in the tasks' order, whichever thread did each. */
async function* runTasks(
  search: Search,
  plan: SearchPlan,
  threads: number,
): AsyncGenerator<PackedRows> {
  const counter = new TaskCounter();
  const results = new Map<number, PackedRows>();
  let failure: Error | undefined;
  let wake = (): void => {};

  const workers = Array.from({ length: threads - 1 }, takeWorker);
  try {
    for (const worker of workers) {
      worker.on('message', ({ task, rows }: TaskResult) => {
        results.set(task, rows);
        wake();
      });
      worker.on('error', (error) => {
        failure = error;
        wake();
      });
      worker.postMessage({ search, counterMemory: counter.memory } satisfies Assignment);
    }
    counter.allow(Math.min(plan.taskCount, TASKS_AHEAD * threads));
    const finder = new Finder(await loadSampler(), search);

    for (let due = 0; due < plan.taskCount; ) {
      if (failure) throw failure;

      const rows = results.get(due);
      if (rows) {
        results.delete(due++);
        counter.allow(Math.min(plan.taskCount, due + TASKS_AHEAD * threads));
        yield rows;
        continue;
      }

      const task = counter.claim();
      if (task !== null) results.set(task, finder.run(plan.task(task)));
      await (task === null ? new Promise<void>((resolve) => (wake = resolve)) : nextTurn());
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
