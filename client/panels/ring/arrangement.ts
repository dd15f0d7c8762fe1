// The layout at one moment of a run: each sub-chord's place, given its way to the sky.
import type { WayEvent } from '../../../server/api/stream/protocol.ts';
import type { ShownLookup } from '../../state/lookup-show.ts';
import { type Attachment, type Frame, type Place, placeInBand } from './layout.ts';
import type { Roster } from './roster.ts';

const MOST_ENLARGED_FOR_LOOKUP = 4;

type Way = Pick<WayEvent, 'host' | 'satelliteId'>;

export interface Moment {
  /** In the run's order. */
  readonly names: readonly string[];
  readonly ways: ReadonlyMap<string, Way>;
  /** Those that are drawn at full size, over the others, however many there are. */
  readonly enlarged: ReadonlySet<string>;
}

/** The sub-chords that a lookup goes through. Of a long search, the first and the last. */
export function subChordsOn({ subChord, hops }: ShownLookup): string[] {
  const names = [...new Set([subChord, ...hops.flatMap((hop) => hop.subChord ?? [])])];
  return names.length <= MOST_ENLARGED_FOR_LOOKUP ? names : [subChord, ...names.slice(-1)];
}

/** Hosts come first, so that a guest never takes the place next to its host's satellite. */
function attachmentsOf({ names, ways }: Moment, roster: Roster): Attachment[] {
  const hosts: Attachment[] = [];
  const guests: Attachment[] = [];
  for (const name of names) {
    const way = ways.get(name);
    const turn = roster.turnOf(way?.satelliteId ?? null);
    if (turn !== undefined) (way?.host === null ? hosts : guests).push({ name, turn });
  }
  return [...hosts, ...guests];
}

export function arrange(moment: Moment, roster: Roster, frame: Frame): Map<string, Place> {
  const { band, largeBand, shelf } = frame;
  const attachments = attachmentsOf(moment, roster);
  const detached = moment.names.map((name, index) => [name, shelf[index % shelf.length]] as const);
  const places = new Map([...detached, ...placeInBand(attachments, band)]);
  if (band.radiusPx === largeBand.radiusPx) return places;

  const enlarged = attachments.filter(({ name }) => moment.enlarged.has(name));
  return new Map([...places, ...placeInBand(enlarged, largeBand)]);
}
