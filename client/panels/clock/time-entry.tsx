import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Player } from '../../state/player.ts';
import { readTypedTime } from '../../state/time-text.ts';
import { TIME_ENTRY_ID } from './controls.ts';

export function TimeEntry({ player }: { player: Player }): VNode {
  const text = useSignal('');
  const error = useSignal<string | null>(null);

  const type = (typed: string): void => {
    text.value = typed;
    error.value = null;
  };

  const submit = (event: Event): void => {
    event.preventDefault();
    if (text.value.trim() === '') return;

    const reading = readTypedTime(text.value, player.timeMs.value, player.run.span);
    if ('error' in reading) {
      error.value = reading.error;
      return;
    }
    player.seek(reading.timeMs);
    type('');
  };

  return (
    <form class="time-entry" onSubmit={submit}>
      <input
        id={TIME_ENTRY_ID}
        type="text"
        class="field"
        title="Type a time, then Enter (G)"
        aria-label="Go to a UTC time"
        aria-invalid={error.value !== null}
        placeholder="Go to hh:mm UTC"
        autocomplete="off"
        maxLength={40}
        value={text.value}
        onBlur={() => type(text.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
        onInput={(event) => type(event.currentTarget.value)}
      />
      {error.value !== null && (
        <p class="clock-note" role="alert">
          {error.value}
        </p>
      )}
    </form>
  );
}
