import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { HandoffEvent } from '../../server/api/stream/protocol.ts';
import type { Player } from '../state/player.ts';
import { clockOf, dateOf } from '../state/time-text.ts';
import { countOf, explainHandoff, HANDOFF_KIND_NAMES } from './words.ts';

/** A playing clock lands this much viewing before a handoff, so that it is seen to happen. */
const LEAD_VIEWING_MS = 1500;
const LONGEST_LEAD_MS = 60_000;

function goTo(player: Player, timeMs: number): void {
  const leadMs = Math.min(LEAD_VIEWING_MS * player.speed.value, LONGEST_LEAD_MS);
  player.seek(player.isPlaying.value ? timeMs - leadMs : timeMs);
}

interface RowProps {
  readonly player: Player;
  readonly handoff: HandoffEvent;
  readonly isPast: boolean;
}

function HandoffRow({ player, handoff, isPast }: RowProps): VNode {
  const { time, subChord, kind, from, to, reason, messages, keysMoved } = handoff;
  const timeMs = Date.parse(time);
  const [last, next] = [from, to].map((id) => (id === null ? 'none' : player.run.nameOf(id)));
  const cost = `${countOf(messages, 'message')}, ${countOf(keysMoved, 'key')} moved`;

  return (
    <li class={`handoff-row ${kind} ${isPast ? 'past' : 'coming'}`}>
      <button
        type="button"
        title={`${time}\n${last} → ${next}\n${cost}`}
        onClick={() => goTo(player, timeMs)}
      >
        <span class="spread">
          <time dateTime={time}>{clockOf(timeMs)}</time>
          <span class="site one-line">{subChord}</span>
          <span class="kind">{HANDOFF_KIND_NAMES[kind]}</span>
        </span>
        <span class="spread detail">
          <span class="one-line">
            {last} → {next}
          </span>
          <span class="reason">{explainHandoff(reason)}</span>
        </span>
      </button>
    </li>
  );
}

export function HandoffList({ player }: { player: Player }): VNode {
  const list = useRef<HTMLOListElement>(null);
  const marker = useRef<HTMLLIElement>(null);

  const handoffs = player.handoffWindow.handoffs.value;
  const pastCount = useComputed(() => {
    const nowMs = player.timeMs.value;
    const near = player.handoffWindow.handoffs.value;
    return near.findLastIndex(({ time }) => Date.parse(time) <= nowMs) + 1;
  }).value;
  const day = useComputed(() => dateOf(player.wholeSecondMs.value));

  useLayoutEffect(() => {
    // The list holds still under someone who is reading or choosing from it.
    if (!list.current || !marker.current || list.current.matches(':hover, :has(:focus-visible)')) {
      return;
    }
    list.current.scrollTop = marker.current.offsetTop - list.current.clientHeight / 2;
  }, [handoffs, pastCount]);

  const rows = handoffs.map((handoff, index) => (
    <HandoffRow
      key={`${handoff.time} ${handoff.kind} ${handoff.subChord}`}
      player={player}
      handoff={handoff}
      isPast={index < pastCount}
    />
  ));
  const now = (
    <li key="now" ref={marker} class="now">
      Now
    </li>
  );

  return (
    <section class="panel handoffs" aria-label="Handoffs">
      <header class="spread">
        <h2>Handoffs</h2>
        <span class="muted">{day} UTC</span>
      </header>
      {handoffs.length > 0 ? (
        <ol ref={list}>{rows.toSpliced(pastCount, 0, now)}</ol>
      ) : (
        <p class="empty">No handoffs to show.</p>
      )}
    </section>
  );
}
