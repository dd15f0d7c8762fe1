import './entries.css';
import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Entry } from '../../../server/api/stream/protocol.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { moveFocusByArrows } from './arrow-keys.ts';
import { useCalmEntries } from './calm-entries.ts';
import { EntryRow } from './entry-row.tsx';
import { useRowWindow } from './row-window.ts';

const ROW_HEIGHT_PX = 50;

/** Entries have no ids, so those of one time and kind are numbered. */
function keysOf(entries: readonly Entry[]): string[] {
  const repeats = new Map<string, number>();
  return entries.map(({ time, kind }) => {
    const likeness = `${time} ${kind}`;
    const repeat = (repeats.get(likeness) ?? 0) + 1;
    repeats.set(likeness, repeat);
    return `${likeness} ${repeat}`;
  });
}

export function EntryList(): VNode {
  const { player } = useWorkspace();
  const scroller = useRef<HTMLDivElement>(null);
  const { first, end } = useRowWindow(scroller, ROW_HEIGHT_PX);

  // The list holds still under someone who is reading or choosing from it.
  const isPointedAt = useSignal(false);
  const hasFocus = useSignal(false);
  const isHeld = useComputed(() => isPointedAt.value || hasFocus.value);
  const held = isHeld.value;
  const { entries, pastCount, day } = useCalmEntries(player, isHeld);

  const centredOn = useRef(entries);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || (held && centredOn.current === entries)) return;
    centredOn.current = entries;
    element.scrollTop = pastCount * ROW_HEIGHT_PX - element.clientHeight / 2;
    // The rows for the new place must be there before the next paint.
    element.dispatchEvent(new Event('scroll'));
  }, [entries, pastCount, held]);

  // A row that is taken away while it has the focus does not say that it has lost it.
  useLayoutEffect(() => {
    if (!scroller.current?.matches(':focus-within')) hasFocus.value = false;
  });

  const keys = keysOf(entries);
  const tabStop = Math.max(Math.min(pastCount, end - 1, entries.length - 1), first);
  const style = {
    '--row-height': `${ROW_HEIGHT_PX}px`,
    height: `${entries.length * ROW_HEIGHT_PX}px`,
    paddingTop: `${Math.min(first, entries.length) * ROW_HEIGHT_PX}px`,
  };

  return (
    <section class="panel entries" aria-label="Events">
      <header class="spread">
        <h2>Events</h2>
        <span class="muted">
          {held && player.isPlaying.value && 'Held still · '}
          {day} UTC
        </span>
      </header>
      <div ref={scroller} class="scrolls" hidden={entries.length === 0}>
        <ol
          style={style}
          onKeyDown={moveFocusByArrows}
          onPointerEnter={() => {
            isPointedAt.value = true;
          }}
          onPointerLeave={() => {
            isPointedAt.value = false;
          }}
          onFocusIn={({ currentTarget }) => {
            hasFocus.value = currentTarget.matches(':has(:focus-visible)');
          }}
          onFocusOut={() => {
            hasFocus.value = false;
          }}
        >
          {entries.slice(first, end).map((entry, index) => (
            <EntryRow
              key={keys[first + index]}
              entry={entry}
              day={day}
              isPast={first + index < pastCount}
              isTabStop={first + index === tabStop}
            />
          ))}
        </ol>
        <p class="now" style={{ translate: `0 ${pastCount * ROW_HEIGHT_PX}px` }}>
          Now
        </p>
      </div>
      {entries.length === 0 && (
        <p class="empty">No {player.run.hasSatellites && 'handoffs or other '}events to show.</p>
      )}
    </section>
  );
}
