import type { HandoffEvent } from '../../server/api/stream/protocol.ts';
import type { Run } from './run.ts';

/** Past this many, the links of the whole main chord are a ball of lines. */
const MOST_SATELLITES_WITH_ALL_LINKS = 100;

export function showsAllRingLinks(run: Run): boolean {
  return run.description.satellites.length <= MOST_SATELLITES_WITH_ALL_LINKS;
}

/** The links to draw: all of a small main chord, or else those that touch a serving satellite. */
export function shownRingLinks(
  run: Run,
  mainChord: ReadonlyMap<string, string>,
  latestHandoffs: ReadonlyMap<string, HandoffEvent>,
): [node: string, successor: string][] {
  const links = [...mainChord].filter(([node, successor]) => node !== successor);
  if (showsAllRingLinks(run)) return links;

  const serving = new Set(Array.from(latestHandoffs.values(), ({ to }) => String(to)));
  return links.filter(([node, successor]) => serving.has(node) || serving.has(successor));
}
