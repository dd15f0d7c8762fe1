// A list as text, made part by part, so that no list is too long to hold.
import { type Cell, csvLines } from './csv.ts';

export type ListItem<Column extends string> = Readonly<Record<Column, Cell>>;

export interface ListLayout<Item> {
  readonly opening: string;
  /** Between two parts. */
  readonly separator: string;
  readonly closing: string;
  readonly part: (items: readonly Item[]) => string;
}

export function csvLayout<Column extends string>(
  columns: readonly Column[],
): ListLayout<ListItem<Column>> {
  return {
    opening: csvLines([columns]),
    separator: '',
    closing: '',
    part: (items) => csvLines(items.map((item) => columns.map((column) => item[column]))),
  };
}

/** An object whose one field, of this name, is the list. */
export function jsonLayout(name: string): ListLayout<unknown> {
  const indented = (item: unknown): string =>
    `\n${JSON.stringify(item, null, 2)}`.replaceAll('\n', '\n    ');
  return {
    opening: `{\n  ${JSON.stringify(name)}: [`,
    separator: ',',
    closing: '\n  ]\n}\n',
    part: (items) => items.map(indented).join(','),
  };
}

/** Yields nothing before the first part has come, so that an early error leaves no half list. */
export async function* listText<Item>(
  { opening, separator, closing, part }: ListLayout<Item>,
  parts: AsyncIterable<readonly Item[]>,
): AsyncGenerator<string> {
  let isFirst = true;
  for await (const items of parts) {
    if (items.length === 0) continue;
    yield (isFirst ? opening : separator) + part(items);
    isFirst = false;
  }
  yield isFirst ? opening + closing : closing;
}
