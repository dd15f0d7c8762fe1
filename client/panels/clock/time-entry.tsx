import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Player } from '../../state/player.ts';
import { readTypedTime } from '../../state/time-text.ts';

export function TimeEntry({ player }: { player: Player }): VNode {
  const text = useSignal('');
  const error = useSignal<string | null>(null);

  const type = (typed: string): void => {
    text.value = typed;
    error.value = null;
  };

  const submit = (event: Event): void => {
    event.preventDefault();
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
        type="text"
        aria-label="Go to a UTC time"
        aria-invalid={error.value !== null}
        placeholder="Go to hh:mm UTC"
        autocomplete="off"
        maxLength={40}
        value={text.value}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <button type="submit" disabled={text.value.trim() === ''}>
        Go
      </button>
      {error.value !== null && <p role="alert">{error.value}</p>}
    </form>
  );
}
