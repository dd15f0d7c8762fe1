// Whether a selection makes sense in a run.
import type { Run } from './run.ts';
import { describeOutside } from './time-text.ts';
import type { Selection } from './view.ts';

/** Handoffs, passes and lookups are one run's own. In another, only their sub-chord can stay. */
export function carriedOver(selection: Selection | null): Selection | null {
  if (selection?.kind === 'lookup' || selection?.kind === 'probe') return null;
  if (selection && 'subChord' in selection)
    return { kind: 'subChord', subChord: selection.subChord };
  return selection;
}

/** Null if the run has all that the selection names. */
export function describeMisfit(selection: Selection, run: Run): string | null {
  const { subChords } = run.description;

  if ('satelliteId' in selection && run.satelliteIndexOf(selection.satelliteId) === undefined) {
    return `This run has no satellite ${selection.satelliteId}.`;
  }
  if ('subChord' in selection && !subChords.some(({ name }) => name === selection.subChord)) {
    return `This run has no sub-chord "${selection.subChord}".`;
  }
  if ('origin' in selection && !run.gatewayOf(selection.origin)) {
    return `This run has no gateway "${selection.origin}".`;
  }
  if ('timeMs' in selection && !run.covers(selection.timeMs)) {
    return describeOutside(selection.timeMs, run.span);
  }
  return null;
}
