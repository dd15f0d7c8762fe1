// Which gateway has a site's link to the sky, where only one has.
import type { TimeSpan } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import { Past } from '../../twin/moment/past.ts';
import type { Address, RunEvent } from '../../twin/run-result.ts';
import { systemNameOf } from '../ground-systems.ts';
import { CHRONICLE } from './chronicle.ts';
import { Derived } from './derived.ts';
import { Timeline } from './timeline.ts';
import type { Steps } from './turns.ts';

interface Uplink {
  readonly timeMs: number;
  readonly gateway: Address;
}

/** By sub-chord, from the run's start on. One whose gateways all share the link has no entry. */
export const UPLINKS = new Derived(readUplinks);

export function uplinkAt(recording: Recording, subChord: string, timeMs: number): Address | null {
  const uplinks = UPLINKS.of(recording).get(subChord) ?? [];
  return uplinks[new Timeline(uplinks).countUntil(timeMs) - 1]?.gateway ?? null;
}

function* readUplinks(recording: Recording): Steps<ReadonlyMap<string, readonly Uplink[]>> {
  const { scenario, span } = recording;
  const uplinks = new Map<string, Uplink[]>();
  const sites = scenario.subChords.filter(
    (site) => site.uplink !== undefined || systemNameOf(site) !== 'wired',
  );
  if (sites.length === 0) return uplinks;

  const past = new Past(recording, recording.journal);
  const { events } = yield* CHRONICLE.inSteps(recording);
  for (const { name } of sites) {
    const own = yield* uplinksOf(past, name, span);
    if (own.length > 0)
      uplinks.set(
        name,
        own.map((uplink) => asElected(uplink, events)),
      );
  }
  return uplinks;
}

/** The journal rounds times up and an event to the nearest, which may be a millisecond sooner. */
function asElected({ timeMs, gateway }: Uplink, events: Timeline<RunEvent>): Uplink {
  const election = events
    .between(timeMs - 2, timeMs)
    .find((event) => event.kind === 'election' && event.gateway === gateway);
  return { timeMs: election?.timeMs ?? timeMs, gateway };
}

/** From the journal, since a gateway that only takes a new id keeps the link with no election. */
function* uplinksOf(past: Past, subChord: string, { fromMs, toMs }: TimeSpan): Steps<Uplink[]> {
  const uplinks: Uplink[] = [];
  for (let timeMs = fromMs; timeMs <= toMs; timeMs = past.nextChangeOfSiteMs(subChord, timeMs)) {
    const gateway = past.siteOf(subChord, timeMs).station.uplink;
    if (gateway === null) break;
    if (gateway !== uplinks.at(-1)?.gateway) uplinks.push({ timeMs, gateway });
    yield;
  }
  return uplinks;
}
