import type { VNode } from 'preact';
import { clockOf, dateAndClockOf, dateOf } from '../../state/time-text.ts';
import type { Selection } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import type { Column, List } from './lists.ts';

const TIME_WIDTH_PX = { clock: 84, withDay: 120 };

interface Props<Row> {
  readonly list: List<Row>;
  readonly rows: readonly Row[];
}

function widthOf(widthPx: number | undefined): { width: string } {
  return { width: widthPx === undefined ? 'auto' : `${widthPx}px` };
}

function isSame(selection: Selection | null, other: Selection | null): boolean {
  if (!selection) return false;
  const fields = new Map(Object.entries(other ?? {}));
  return Object.entries(selection).every(([name, value]) => fields.get(name) === value);
}

/** The rows are one stop for Tab, and the arrow keys move among them. */
function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();

  const row = event.currentTarget.closest('tr');
  const next = event.key === 'ArrowDown' ? row?.nextElementSibling : row?.previousElementSibling;
  next?.querySelector('button')?.focus();
}

export function ListTable<Row>({ list, rows }: Props<Row>): VNode {
  const workspace = useWorkspace();
  const { selection } = workspace.view;
  const { span } = workspace.player.run;
  const isOneDay = dateOf(span.fromMs) === dateOf(span.toMs - 1);

  // Several gaps or events may select the same sub-chord, which is none of them.
  const selected = selection.value?.kind === 'subChord' ? null : selection.value;
  const selectedIndex = rows.findIndex((row) => isSame(list.selectionOf(row), selected));
  const choose = (row: Row): void => {
    selection.value = list.selectionOf(row);
    list.visit?.(workspace, row);
  };

  return (
    <table class="list-table" aria-label={list.name}>
      <thead>
        <tr>
          <th style={widthOf(isOneDay ? TIME_WIDTH_PX.clock : TIME_WIDTH_PX.withDay)}>
            {list.timeHeading}, UTC
          </th>
          {list.columns.map(({ heading, widthPx, isFigure }) => (
            <th key={heading} class={isFigure ? 'figure' : undefined} style={widthOf(widthPx)}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => {
          const time = list.timeOf(row);
          const timeMs = Date.parse(time);
          return (
            <tr key={index} aria-current={index === selectedIndex} onClick={() => choose(row)}>
              <td>
                <button
                  type="button"
                  tabIndex={index === Math.max(selectedIndex, 0) ? 0 : -1}
                  onKeyDown={moveFocus}
                >
                  <time dateTime={time} title={time}>
                    {isOneDay ? clockOf(timeMs) : dateAndClockOf(timeMs).slice(5)}
                  </time>
                </button>
              </td>
              {list.columns.map((column) => (
                <Cell key={column.heading} column={column} row={row} />
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Cell<Row>({ column, row }: { column: Column<Row>; row: Row }): VNode {
  const text = column.textOf(row, useWorkspace().player.run);
  const classes = [column.isFigure ? 'figure' : '', column.isTrouble?.(row) ? 'trouble' : ''];
  return (
    <td class={classes.join(' ')} title={column.hintOf?.(row) ?? text}>
      {text}
    </td>
  );
}
