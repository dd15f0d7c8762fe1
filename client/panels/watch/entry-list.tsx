import './watch.css';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Entry } from '../../../server/api/stream/protocol.ts';
import type { Player } from '../../state/player.ts';
import { clockOf, dateOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { wordsOf } from './entry-words.ts';

/** A playing clock lands this much viewing before an entry, so that it is seen to happen. */
const LEAD_VIEWING_MS = 1500;
const LONGEST_LEAD_MS = 60_000;

function goTo(player: Player, timeMs: number): void {
  const leadMs = Math.min(LEAD_VIEWING_MS * player.speed.value, LONGEST_LEAD_MS);
  player.seek(player.isPlaying.value ? timeMs - leadMs : timeMs);
}

interface RowProps {
  readonly player: Player;
  readonly entry: Entry;
  readonly isPast: boolean;
}

function EntryRow({ player, entry, isPast }: RowProps): VNode {
  const { time } = entry;
  const timeMs = Date.parse(time);
  const { subject, kind, colour, detail, reason, cost } = wordsOf(entry, player.run);

  return (
    <li class={isPast ? 'entry' : 'entry coming'}>
      <button
        type="button"
        title={[time, detail, cost].join('\n').trimEnd()}
        onClick={() => goTo(player, timeMs)}
      >
        <span class="spread">
          <time dateTime={time}>{clockOf(timeMs)}</time>
          <span class="site one-line">{subject}</span>
          <span class="kind" style={{ color: `var(--${colour})` }}>
            {kind}
          </span>
        </span>
        <span class="spread detail">
          <span class="one-line">{detail}</span>
          <span class="reason">{reason}</span>
        </span>
      </button>
    </li>
  );
}

export function EntryList(): VNode {
  const { player } = useWorkspace();
  const list = useRef<HTMLOListElement>(null);
  const marker = useRef<HTMLLIElement>(null);

  const entries = player.entryWindow.entries.value;
  const pastCount = useComputed(() => {
    const nowMs = player.timeMs.value;
    const near = player.entryWindow.entries.value;
    return near.findLastIndex(({ time }) => Date.parse(time) <= nowMs) + 1;
  }).value;
  const day = useComputed(() => dateOf(player.wholeSecondMs.value));

  useLayoutEffect(() => {
    // The list holds still under someone who is reading or choosing from it.
    if (!list.current || !marker.current || list.current.matches(':hover, :has(:focus-visible)')) {
      return;
    }
    list.current.scrollTop = marker.current.offsetTop - list.current.clientHeight / 2;
  }, [entries, pastCount]);

  // Entries have no ids, so those of one time and kind are numbered.
  const repeats = new Map<string, number>();
  const rows = entries.map((entry, index) => {
    const likeness = `${entry.time} ${entry.kind}`;
    const repeat = (repeats.get(likeness) ?? 0) + 1;
    repeats.set(likeness, repeat);
    return (
      <EntryRow
        key={`${likeness} ${repeat}`}
        player={player}
        entry={entry}
        isPast={index < pastCount}
      />
    );
  });
  const now = (
    <li key="now" ref={marker} class="now">
      Now
    </li>
  );

  return (
    <section class="panel entries" aria-label="Events">
      <header class="spread">
        <h2>Events</h2>
        <span class="muted">{day} UTC</span>
      </header>
      {entries.length > 0 ? (
        <ol ref={list}>{rows.toSpliced(pastCount, 0, now)}</ol>
      ) : (
        <p class="empty">No handoffs or other events to show.</p>
      )}
    </section>
  );
}
