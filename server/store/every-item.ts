import type { Page, PageRequest, Position } from './page.ts';

const PAGE_SIZE = 1000;

/** A whole list, read a page at a time. */
export function* everyItem<Item>(
  readPage: (paging: Omit<PageRequest, 'span'>) => Page<Item>,
): Generator<Item> {
  let after: Position | undefined;
  do {
    const { items, next } = readPage({ limit: PAGE_SIZE, after });
    yield* items;
    after = next ?? undefined;
  } while (after);
}
