import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import type { NeighboursView } from '../../../server/api/routes/timeline/neighbours.ts';
import { messageOf } from '../../../server/common/errors.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl, callApi } from '../../state/api.ts';
import type { Selection } from '../../state/view.ts';
import type { Workspace } from '../../state/workspace.ts';

const NOTE_MS = 3000;

/** Goes from handoff to handoff, and selects each. */
export class Stepper {
  /** The sub-chord whose handoffs it visits; null for all. */
  readonly subChord: ReadonlySignal<string | null>;
  /** Why the last step went nowhere. */
  readonly note = signal<string | null>(null);

  readonly #workspace: Workspace;
  /** What a step among all sub-chords selected. It does not tie the next step to that one. */
  readonly #passedBy = signal<Selection | null>(null);
  #steps = Promise.resolve();
  #noteTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(workspace: Workspace) {
    const { view, focus } = workspace;
    this.#workspace = workspace;
    this.subChord = computed(() =>
      view.selection.value === this.#passedBy.value ? null : focus.subChord.value,
    );
  }

  /** Quick presses queue up, so that each goes one further. */
  step(side: keyof NeighboursView): void {
    this.#workspace.player.pause();
    this.#steps = this.#steps
      .then(() => this.#take(side))
      .catch((error: unknown) => this.#say(`Could not find the handoff: ${messageOf(error)}`));
  }

  async #take(side: keyof NeighboursView): Promise<void> {
    const { connection, player, view } = this.#workspace;
    const subChord = this.subChord.peek();
    const path = `/runs/${player.run.description.id}/handoffs/neighbours`;
    const url = apiUrl(path, { at: formatTime(player.targetMs), subChord });

    const handoff = (await callApi<NeighboursView>(url))[side];
    if (connection.player.peek() !== player) return;
    if (!handoff) {
      this.#say(
        `${subChord ?? 'This run'} has no ${side === 'next' ? 'later' : 'earlier'} handoff.`,
      );
      return;
    }

    const timeMs = Date.parse(handoff.time);
    const selection = { kind: 'handoff', subChord: handoff.subChord, timeMs } as const;
    batch(() => {
      this.note.value = null;
      this.#passedBy.value = subChord === null ? selection : null;
      view.selection.value = selection;
      player.seek(timeMs);
    });
  }

  #say(note: string): void {
    this.note.value = note;
    clearTimeout(this.#noteTimer);
    this.#noteTimer = setTimeout(() => {
      this.note.value = null;
    }, NOTE_MS);
  }
}
