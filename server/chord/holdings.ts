import type { Id } from './identifiers.ts';
import type { Entry } from './messages.ts';

/** The places (from, to], clockwise. */
export interface Arc {
  readonly from: Id;
  readonly to: Id;
}

/** For more new copies than this, sorting afresh is cheaper than fitting each one in. */
const MOST_FITTED_IN = 64;

/**
 * One node's copies of keys. Neighbours swap whole arcs at every check of a restless ring, and hardly
 * any copy is new to them. In ring order an arc is a slice, and is compared in a single walk.
 */
export class Holdings {
  readonly #entries = new Map<string, Entry>();
  /** Null until an arc is asked for. */
  #inOrder: Entry[] | null = null;

  get entries(): ReadonlyMap<string, Entry> {
    return this.#entries;
  }

  /** Stores those that are newer than the copy here, and returns them. */
  takeNewer(entries: readonly Entry[]): Entry[] {
    const fresh = this.#notHeld(entries).filter(({ key, version }) => {
      return version > (this.#entries.get(key.name)?.version ?? Number.NEGATIVE_INFINITY);
    });
    if (fresh.length > MOST_FITTED_IN) this.#inOrder = null;
    for (const entry of fresh) this.#put(entry);
    return fresh;
  }

  drop(entries: readonly Entry[]): void {
    if (entries.length > MOST_FITTED_IN) this.#inOrder = null;
    for (const { key } of entries) {
      const held = this.#entries.get(key.name);
      this.#entries.delete(key.name);
      const inOrder = this.#inOrder;
      if (held && inOrder) inOrder.splice(inOrder.indexOf(held, countBefore(key.id, inOrder)), 1);
    }
  }

  at(id: Id): Entry[] {
    return this.within([{ from: id - 1n, to: id }]);
  }

  /** The copies that lie in any of these arcs, each once, in order of place. */
  within(arcs: readonly Arc[]): Entry[] {
    if (this.#entries.size === 0) return [];
    this.#inOrder ??= [...this.#entries.values()].sort(byPlace);
    const inOrder = this.#inOrder;
    const ranges = arcs.flatMap((arc) => rangesOf(arc, inOrder)).sort((a, b) => a.start - b.start);

    let selected: Entry[] = [];
    let reached = 0;
    for (const { start, end } of ranges) {
      selected = selected.concat(inOrder.slice(Math.max(start, reached), end));
      reached = Math.max(reached, end);
    }
    return selected;
  }

  /** Leaves out the very copies that are here, if that can be told quickly. */
  #notHeld(entries: readonly Entry[]): readonly Entry[] {
    const inOrder = this.#inOrder;
    if (!inOrder) return entries;

    const others: Entry[] = [];
    let next = 0;
    for (const entry of entries) {
      if (inOrder[next] !== entry) next = countBefore(entry.key.id, inOrder);
      if (inOrder[next] === entry) next++;
      else others.push(entry);
    }
    return others;
  }

  #put(entry: Entry): void {
    const older = this.#entries.get(entry.key.name);
    this.#entries.set(entry.key.name, entry);

    const inOrder = this.#inOrder;
    if (!inOrder) return;
    const index = countBefore(entry.key.id, inOrder);
    if (older) inOrder[inOrder.indexOf(older, index)] = entry;
    else inOrder.splice(index, 0, entry);
  }
}

function byPlace(a: Entry, b: Entry): number {
  return Number(a.key.id > b.key.id) - Number(a.key.id < b.key.id);
}

/** An arc that passes the ring's zero is two ranges of indices. */
function rangesOf({ from, to }: Arc, inOrder: readonly Entry[]): { start: number; end: number }[] {
  const start = countBefore(from + 1n, inOrder);
  const end = countBefore(to + 1n, inOrder);
  if (from < to) return [{ start, end }];
  return [
    { start: 0, end },
    { start, end: inOrder.length },
  ];
}

function countBefore(id: Id, inOrder: readonly Entry[]): number {
  let low = 0;
  let high = inOrder.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (inOrder[middle].key.id < id) low = middle + 1;
    else high = middle;
  }
  return low;
}
