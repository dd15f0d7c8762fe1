import type { VNode } from 'preact';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { numberOf } from './figures.ts';
import type { ListName } from './filters.ts';
import { ListTable } from './list-table.tsx';
import type { List } from './lists.ts';
import type { TableState } from './table-state.ts';

const PAGE_SIZE = 50;

/** Only the list that was asked for is there. */
type Page<Row> = Partial<Record<ListName, Row[]>> & { readonly next: string | null };

interface Props<Row> {
  readonly list: List<Row>;
  readonly state: TableState;
  readonly parameters: Readonly<Record<string, string>>;
}

export function PagedList<Row>({ list, state, parameters }: Props<Row>): VNode {
  const { id } = useWorkspace().player.run.description;
  const cursors = state.cursors.value;
  const paging = { limit: PAGE_SIZE, cursor: cursors.at(-1) };
  const url = apiUrl(`/runs/${id}/${list.name}`, { ...parameters, ...paging });
  const remote = useRemote<Page<Row>>(url);

  const rows = remote.answer.value?.[list.name] ?? [];
  const next = remote.answer.value?.next ?? null;
  const skipped = cursors.length * PAGE_SIZE;
  const isFiltered = Object.values(parameters).some((text) => text !== '');
  const range = `${numberOf(skipped + 1)} to ${numberOf(skipped + rows.length)}`;

  // These stay focusable when they do nothing, so that paging by keyboard keeps its place.
  const pageButton = (text: string, target: readonly string[] | null): VNode => (
    <button
      type="button"
      class="button"
      aria-disabled={target === null}
      onClick={() => {
        if (target) state.cursors.value = target;
      }}
    >
      {text}
    </button>
  );

  return (
    <>
      <div class="scrolls" key={url}>
        <Awaited remote={remote} what={`the ${list.name}`}>
          {() =>
            rows.length > 0 ? (
              <ListTable list={list} rows={rows} />
            ) : (
              <p class="state" role="status">
                {isFiltered
                  ? `No ${list.name} match these filters.`
                  : `This run has no ${list.name}.`}
              </p>
            )
          }
        </Awaited>
      </div>
      <footer>
        <span class="muted one-line">{rows.length > 0 && list.clickHint}</span>
        <span class="muted" role="status">
          {rows.length > 0 && (next ? range : `${range} of ${numberOf(skipped + rows.length)}`)}
        </span>
        {pageButton('First', cursors.length > 0 ? [] : null)}
        {pageButton('Earlier', cursors.length > 0 ? cursors.slice(0, -1) : null)}
        {pageButton('Later', next === null ? null : [...cursors, next])}
      </footer>
    </>
  );
}
