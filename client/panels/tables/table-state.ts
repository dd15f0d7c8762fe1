import { batch, type Signal, signal } from '@preact/signals';
import type { Run } from '../../state/run.ts';
import { type Filters, type ListName, listsOf, NO_FILTERS } from './filters.ts';

/** Which page of which list is on show. */
export class TableState {
  readonly list: Signal<ListName>;
  readonly filters = signal<Filters>(NO_FILTERS);
  /** Of each page after the first, up to the one on show. */
  readonly cursors = signal<readonly string[]>([]);

  constructor(list: ListName) {
    this.list = signal(list);
  }

  show(list: ListName): void {
    batch(() => {
      this.list.value = list;
      this.cursors.value = [];
    });
  }

  filter(changes: Partial<Filters>): void {
    batch(() => {
      this.filters.value = { ...this.filters.value, ...changes };
      this.cursors.value = [];
    });
  }
}

const states = new WeakMap<Run, TableState>();

/** It outlasts the closing of the view, but not the run. */
export function tableStateOf(run: Run): TableState {
  const state = states.get(run) ?? new TableState(listsOf(run)[0]);
  states.set(run, state);
  return state;
}
