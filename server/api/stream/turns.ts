// The stream's work is done on the thread that answers requests, so it is cut into short steps and
// takes turns with them.

/** Work that yields wherever it may be interrupted. */
export type Steps<Result> = Generator<void, Result, void>;

/** Someone is looking at a blank until urgent work is done. Other work is ahead of its viewer. */
const URGENT_TURN_MS = 6;
const ORDINARY_TURN_MS = 2;
const ITEMS_PER_STEP = 500;

interface Task {
  isUrgent(): boolean;
  /** False once there is nothing left to do. */
  step(): boolean;
}

/** In the order of their next turns. */
const tasks = new Set<Task>();
let isRoundDue = false;

export function inTurns<Result>(steps: Steps<Result>, isUrgent: () => boolean): Promise<Result> {
  return new Promise((resolve, reject) => {
    const step = (): boolean => {
      try {
        const next = steps.next();
        if (next.done) resolve(next.value);
        return !next.done;
      } catch (error) {
        reject(error);
        return false;
      }
    };
    tasks.add({ isUrgent, step });
    planRound();
  });
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** @param visit Takes microseconds. */
export function* eachInSteps<Item>(
  items: readonly Item[],
  visit: (item: Item) => void,
): Steps<void> {
  for (let index = 0; index < items.length; index++) {
    if (index % ITEMS_PER_STEP === 0) yield;
    visit(items[index]);
  }
}

/** Work that is done once, by whoever needs it, however many need it at the same time. */
export class SharedWork<Result> {
  readonly #begin: () => Steps<Result>;
  #steps: Steps<Result> | null = null;
  #outcome: { readonly value: Result } | null = null;

  constructor(begin: () => Steps<Result>) {
    this.#begin = begin;
  }

  *result(): Steps<Result> {
    while (!this.#outcome) {
      const steps = this.#steps ?? this.#begin();
      // If the step throws, the next to ask begins again.
      this.#steps = null;
      const next = steps.next();
      if (next.done) this.#outcome = next;
      else this.#steps = steps;
      yield;
    }
    return this.#outcome.value;
  }
}

function planRound(): void {
  if (isRoundDue || tasks.size === 0) return;
  isRoundDue = true;
  setImmediate(playRound);
}

/** The two kinds alternate, so that neither can starve the other. */
function playRound(): void {
  const waiting = [...tasks];
  const urgent = waiting.find((task) => task.isUrgent());
  const ordinary = waiting.find((task) => !task.isUrgent());

  if (urgent) giveTurn(urgent, URGENT_TURN_MS);
  setImmediate(() => {
    if (ordinary) giveTurn(ordinary, ORDINARY_TURN_MS);
    isRoundDue = false;
    planRound();
  });
}

function giveTurn(task: Task, turnMs: number): void {
  const endMs = performance.now() + turnMs;
  tasks.delete(task);
  do {
    if (!task.step()) return;
  } while (performance.now() < endMs);
  tasks.add(task);
}
