import type { TimeSpan } from '../common/time.ts';

/** An item's place in its list: its time, then two numbers that break ties. */
export type Position = readonly [timeMs: number, major: number, minor: number];

export interface PageRequest {
  readonly span: TimeSpan;
  readonly limit: number;
  /** The position of the last item already seen. */
  readonly after?: Position | undefined;
}

export interface Page<Item> {
  readonly items: Item[];
  /** What to give as `after` for the next page; null if this is the last. */
  readonly next: Position | null;
}

export interface Placed<Item> {
  readonly item: Item;
  readonly position: Position;
}

export function comparePositions(a: Position, b: Position): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

/** The position that a page of events starts after: the cursor, unless the span starts later. */
export function startOf({ span, after }: PageRequest): Position {
  return after && after[0] >= span.fromMs ? after : [span.fromMs, -1, 0];
}

/** Reads one item past the limit, to learn whether another page follows. */
export function takePage<Item>(inOrder: Iterable<Placed<Item>>, limit: number): Page<Item> {
  const items: Item[] = [];
  let last: Position | null = null;
  for (const { item, position } of inOrder) {
    if (items.length === limit) return { items, next: last };
    items.push(item);
    last = position;
  }
  return { items, next: null };
}
