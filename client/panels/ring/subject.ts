// What the ring diagram dwells on at the time on show.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { NodeView } from '../../../server/api/node-view.ts';
import type { HandoffEvent } from '../../../server/api/stream/protocol.ts';
import { SECOND_MS } from '../../../server/common/time.ts';
import type { ShownLookup } from '../../state/lookup-show.ts';
import type { Workspace } from '../../state/workspace.ts';
import { subChordsOn } from './arrangement.ts';
import type { Target } from './scene.ts';

/** With more, only those that are looked at get a name, glide and show their handoffs. */
const MOST_SUB_CHORDS_IN_DETAIL = 12;
/** In the run's time. */
const HANDOFF_SHOWN_MS = 45 * SECOND_MS;

/** Keeps its last list while the items are the same, so that nothing is redrawn for them. */
function steadyList<Item>(list: () => readonly Item[]): ReadonlySignal<readonly Item[]> {
  let last: readonly Item[] = [];
  return computed(() => {
    const next = list();
    if (next.length !== last.length || next.some((item, at) => item !== last[at])) last = next;
    return last;
  });
}

export class Subject {
  readonly hovered = signal<Target | null>(null);
  readonly lookup: ReadonlySignal<ShownLookup | null>;
  /** The focused satellite's tables, once they have come. */
  readonly node: ReadonlySignal<NodeView | null>;
  /** The focused sub-chord, and those that the lookup goes through. */
  readonly enlarged: ReadonlySignal<readonly string[]>;
  readonly inDetail: ReadonlySignal<readonly string[]>;
  /** Those of the sub-chords in detail that have just happened, the latest first. */
  readonly handoffs: ReadonlySignal<readonly HandoffEvent[]>;

  constructor({ player, focus, view }: Workspace) {
    const { lookupShow } = player;
    const names = player.run.description.subChords.map(({ name }) => name);

    // The run's own lookups would cross the lines of whatever else is selected.
    this.lookup = computed(() => {
      const isWanted = lookupShow.isSelected.value || view.selection.value === null;
      return isWanted && lookupShow.isDrawn.value ? lookupShow.lookup.value : null;
    });
    this.node = computed(() => {
      const node = focus.node.answer.value;
      return node?.address === String(focus.satelliteId.value) ? node : null;
    });
    this.enlarged = steadyList(() => {
      const [subChord, lookup] = [focus.subChord.value, this.lookup.value];
      return [...(subChord === null ? [] : [subChord]), ...(lookup ? subChordsOn(lookup) : [])];
    });
    this.inDetail = computed(() =>
      names.length <= MOST_SUB_CHORDS_IN_DETAIL ? names : this.enlarged.value,
    );
    this.handoffs = steadyList(() => {
      if (lookupShow.isSelected.value) return [];
      const sinceMs = player.wholeSecondMs.value - HANDOFF_SHOWN_MS;
      return this.inDetail.value
        .flatMap((name) => player.latestHandoffs.value.get(name) ?? [])
        .filter(({ kind, time }) => kind === 'handoff' && Date.parse(time) > sinceMs)
        .sort((first, second) => Date.parse(second.time) - Date.parse(first.time));
    });
  }
}
