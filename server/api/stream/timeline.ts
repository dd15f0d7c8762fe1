/** A list in time order, searched by time. */
export class Timeline<Item extends { readonly timeMs: number }> {
  readonly items: readonly Item[];

  constructor(items: readonly Item[]) {
    this.items = items;
  }

  /** How many come up to and including the time. */
  countUntil(timeMs: number): number {
    let [low, high] = [0, this.items.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.items[middle].timeMs <= timeMs) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  between(afterMs: number, untilMs: number): Item[] {
    return this.items.slice(this.countUntil(afterMs), this.countUntil(untilMs));
  }

  /** The last item of each key up to the time, in order. It stops once it has `keyCount` keys. */
  latest(timeMs: number, keyOf: (item: Item) => string, keyCount: number): Item[] {
    const latest = new Map<string, Item>();
    for (let count = this.countUntil(timeMs); count > 0 && latest.size < keyCount; count--) {
      const item = this.items[count - 1];
      if (!latest.has(keyOf(item))) latest.set(keyOf(item), item);
    }
    return [...latest.values()].reverse();
  }
}
