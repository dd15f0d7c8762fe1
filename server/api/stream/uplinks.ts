// Which gateway has a site's link to the sky, where only one has.
import type { Recording } from '../../store/recording.ts';
import { Past } from '../../twin/moment/past.ts';
import type { Address } from '../../twin/run-result.ts';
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
  for (const { name } of sites) {
    const gateway = past.siteOf(name, span.fromMs).station.uplink;
    if (gateway !== null) uplinks.set(name, [{ timeMs: span.fromMs, gateway }]);
    yield;
  }

  const { events } = yield* CHRONICLE.inSteps(recording);
  for (const event of events.items) {
    if (event.kind !== 'election') continue;
    uplinks.get(event.subChord)?.push({ timeMs: event.timeMs, gateway: event.gateway });
  }
  return uplinks;
}
