import type { VNode } from 'preact';
import { apiUrl } from '../../state/api.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { FilterBar } from './filter-bar.tsx';
import { type ListName, listsOf, parametersOf } from './filters.ts';
import { EVENTS, GAPS, HANDOFFS, type List, LOOKUPS, PASSES } from './lists.ts';
import { PagedList } from './paged-list.tsx';
import { tableStateOf } from './table-state.ts';
import './tables.css';

const LISTS: Readonly<Record<ListName, List<unknown>>> = {
  passes: PASSES,
  handoffs: HANDOFFS,
  lookups: LOOKUPS,
  gaps: GAPS,
  events: EVENTS,
};

export function TablesTab(): VNode {
  const { run } = useWorkspace().player;
  const state = tableStateOf(run);
  const shown = state.list.value;
  const read = parametersOf(run, shown, state.filters.value);

  const exportLink = (format: string): VNode | null =>
    'error' in read ? null : (
      <a
        class="button"
        href={apiUrl(`/runs/${run.description.id}/exports/${shown}`, {
          ...read.parameters,
          format,
        })}
        download
        aria-label={`Export ${format.toUpperCase()}`}
        title={`Save all the ${shown} that match the filters`}
      >
        {format.toUpperCase()}
      </a>
    );

  return (
    <section class="panel lists" aria-label="Tables">
      <header>
        <fieldset class="segmented" aria-label="List">
          {listsOf(run).map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === shown}
              onClick={() => state.show(name)}
            >
              {name[0].toUpperCase() + name.slice(1)}
            </button>
          ))}
        </fieldset>
        {exportLink('csv')}
        {exportLink('json')}
      </header>
      <FilterBar state={state} refused={'error' in read ? read.filter : null} />
      {'error' in read ? (
        <p class="state error" role="alert">
          {read.error}
        </p>
      ) : (
        <PagedList list={LISTS[shown]} state={state} parameters={read.parameters} />
      )}
    </section>
  );
}
