// Which satellites point lasers at which. Operators do not publish this: it is an assumption.
import type { Formation, FormationPlane } from './formation.ts';
import type { LinkDraft, Links } from './link-draft.ts';
import { SpaceTree } from './space-tree.ts';

/** Besides the one to the nearest satellite of a shell. */
const MORE_LINKS_OF_A_STRAY = 2;

export function planLinks({ shells, strays }: Formation, draft: LinkDraft): Links {
  const placed = new SpaceTree(draft.middle);
  const linkToNearest = (satellite: number): void => {
    const suits = (other: number): boolean =>
      !draft.has(satellite, other) && draft.holds(satellite, other);
    draft.link(satellite, placed.nearest(satellite, draft.rangeKm, suits));
  };

  // Largest first, so that each shell hangs on those larger than itself.
  for (const planes of shells) {
    for (const plane of planes) linkPlane(plane, draft);
    for (const { satellites } of planes) satellites.forEach(linkToNearest);
    for (const { satellites } of planes) for (const satellite of satellites) placed.add(satellite);
  }

  strays.forEach(linkToNearest);
  for (const stray of strays) placed.add(stray);
  for (let more = 0; more < MORE_LINKS_OF_A_STRAY; more++) strays.forEach(linkToNearest);

  joinPieces(placed, draft);
  return draft.finish();
}

function linkPlane({ satellites, sides }: FormationPlane, draft: LinkDraft): void {
  for (let slot = 0; slot < satellites.length; slot++) {
    const satellite = satellites[slot];
    draft.link(satellite, satellites[(slot + 1) % satellites.length]);
    for (const side of sides) draft.link(satellite, draft.middle.nearestOf(side, satellite));
  }
}

/** Makes one piece of the mesh, at every moment when geometry allows it. */
function joinPieces(everyone: SpaceTree, draft: LinkDraft): void {
  const { pieces, middle } = draft;
  const flying: number[] = [];
  for (let satellite = 0; satellite < middle.count; satellite++) {
    if (draft.flies(satellite)) flying.push(satellite);
  }

  let outsiders: number[];
  do {
    const largest = pieces.largestOf(flying);
    outsiders = flying.filter((satellite) => pieces.of(satellite) !== largest);
  } while (addBridges(outsiders, everyone, draft));

  // No link that holds can join what is still apart, so whichever is open at the moment must do.
  for (const outsider of outsiders) {
    const around = middle.has(outsider) ? everyone.within(outsider, draft.reachKm) : flying;
    for (const other of around) {
      if (!pieces.areJoined(outsider, other)) draft.link(outsider, other);
    }
  }
}

/** A round of Borůvka's method: each piece takes its shortest way out. False if none has one. */
function addBridges(outsiders: readonly number[], everyone: SpaceTree, draft: LinkDraft): boolean {
  const { pieces, middle } = draft;
  const bridges = new Map<number, { from: number; to: number; lengthKm: number }>();

  for (const from of outsiders) {
    const piece = pieces.of(from);
    const leadsOut = (to: number): boolean => pieces.of(to) !== piece && draft.holds(from, to);
    const to = everyone.nearest(from, bridges.get(piece)?.lengthKm ?? draft.rangeKm, leadsOut);
    if (to !== null) bridges.set(piece, { from, to, lengthKm: middle.distanceKm(from, to) });
  }

  for (const { from, to } of bridges.values()) {
    if (!pieces.areJoined(from, to)) draft.link(from, to);
  }
  return bridges.size > 0;
}
