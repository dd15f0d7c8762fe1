// How many links the globe draws. Past these counts, all of them would be a ball of lines.
import type { Run } from './run.ts';

const MOST_SATELLITES_WITH_ALL_RING_LINKS = 100;
/** Lasers join neighbours, so they form a net, which stays legible for longer. */
const MOST_SATELLITES_WITH_ALL_LASERS = 1600;

export type RingLink = [node: string, successor: string];

export function showsAllRingLinks(run: Run): boolean {
  return run.description.satellites.length <= MOST_SATELLITES_WITH_ALL_RING_LINKS;
}

export function showsAllLasers(run: Run): boolean {
  return run.description.satellites.length <= MOST_SATELLITES_WITH_ALL_LASERS;
}

/** The links to and from some nodes. @param nodes Null for all. */
export function ringLinksAround(
  mainChord: ReadonlyMap<string, string>,
  nodes: ReadonlySet<string> | null,
): RingLink[] {
  const links: RingLink[] = [];
  for (const [node, successor] of mainChord) {
    const isWanted = !nodes || nodes.has(node) || nodes.has(successor);
    if (isWanted && node !== successor) links.push([node, successor]);
  }
  return links;
}
