import { computed, effect, type ReadonlySignal, untracked } from '@preact/signals';
import type { NodeView } from '../../server/api/node-view.ts';
import { formatTime } from '../../server/common/time.ts';
import { apiUrl } from './api.ts';
import type { Player } from './player.ts';
import { Remote } from './remote.ts';
import type { View } from './view.ts';

/** What the selection comes to at the time on show. */
export class Focus {
  readonly subChord: ReadonlySignal<string | null>;
  /** The selected satellite, or else the one through which that sub-chord reaches the sky. */
  readonly satelliteId: ReadonlySignal<number | null>;
  /** That satellite's tables. */
  readonly node = new Remote<NodeView>();
  readonly #player: Player;

  constructor(player: Player, { selection }: View) {
    this.#player = player;
    this.subChord = computed(() => {
      const selected = selection.value;
      return selected && 'subChord' in selected ? selected.subChord : null;
    });
    this.satelliteId = computed(() => {
      const selected = selection.value;
      if (selected && 'satelliteId' in selected) return selected.satelliteId;
      const subChord = this.subChord.value;
      return subChord === null ? null : (player.ways.value.get(subChord)?.satelliteId ?? null);
    });
  }

  /** Keeps `node` up to date. Returns how to stop. */
  start(): () => void {
    let shownId: number | null = null;
    const stop = effect(() => {
      const satelliteId = this.satelliteId.value;
      if (satelliteId !== shownId) untracked(() => this.node.clear());
      shownId = satelliteId;
      if (satelliteId === null) return;

      const at = formatTime(this.#player.askingMs.value);
      const url = apiUrl(`/runs/${this.#player.run.description.id}/nodes/${satelliteId}`, { at });
      untracked(() => this.node.ask(url));
    });
    return () => {
      stop();
      this.node.clear();
    };
  }
}
