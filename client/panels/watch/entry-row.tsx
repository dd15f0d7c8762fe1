import type { VNode } from 'preact';
import type { Entry } from '../../../server/api/stream/protocol.ts';
import { clockOf, dateOf } from '../../state/time-text.ts';
import { useWorkspace, type Workspace } from '../../state/workspace.ts';
import { wordsOf } from './entry-words.ts';

/** A playing clock lands this much viewing short of an entry, so that it is seen to happen. */
const LEAD_VIEWING_MS = 1500;
const LONGEST_LEAD_MS = 60_000;

function goTo({ player, view }: Workspace, entry: Entry): void {
  const timeMs = Date.parse(entry.time);
  const leadMs = Math.min(LEAD_VIEWING_MS * player.speed.value, LONGEST_LEAD_MS);
  player.seek(player.isPlaying.value ? timeMs - leadMs * player.direction.value : timeMs);

  if ('keysMoved' in entry) {
    view.selection.value = { kind: 'handoff', subChord: entry.subChord, timeMs };
    view.seeksSelection.value = true;
  } else if (entry.kind === 'election') {
    view.selection.value = { kind: 'subChord', subChord: entry.subChord };
    view.seeksSelection.value = true;
  }
}

interface Props {
  readonly entry: Entry;
  /** The day on show. An entry of another day says which. */
  readonly day: string;
  readonly isPast: boolean;
  readonly isTabStop: boolean;
}

export function EntryRow({ entry, day, isPast, isTabStop }: Props): VNode {
  const workspace = useWorkspace();
  const { time } = entry;
  const timeMs = Date.parse(time);
  const { subject, kind, colour, detail, reason, cost } = wordsOf(entry, workspace.player.run);

  return (
    <li class={isPast ? 'entry' : 'entry coming'}>
      <button
        type="button"
        title={[subject, detail, cost].join('\n').trimEnd()}
        tabIndex={isTabStop ? 0 : -1}
        onClick={() => goTo(workspace, entry)}
      >
        <span class="spread">
          <time dateTime={time}>
            {dateOf(timeMs) !== day && `${dateOf(timeMs)} `}
            {clockOf(timeMs)}
          </time>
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
