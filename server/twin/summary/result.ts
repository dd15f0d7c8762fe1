import { createHash } from 'node:crypto';
import { decayWarnings } from '../decay.ts';
import {
  isTimed,
  type Lookup,
  type RunEvent,
  type RunResult,
  type RunSummary,
  type SubChordSummary,
} from '../run-result.ts';
import type { SubChord } from '../sub-chord.ts';
import { isGroundOnly } from '../systems/peers/peer-rings.ts';
import type { Twin } from '../twin.ts';
import { summariseKeys } from './keys.ts';
import { loadsOf, summariseLoad } from './load.ts';
import { summariseLookups } from './lookups.ts';
import { summariseSubChord } from './sub-chords.ts';
import { meanOf, sumOf } from './sums.ts';

export function resultOf({ world, passes, operations, faults, meshWarnings }: Twin): RunResult {
  const { span, recorder, subChords, transport } = world;
  const { handoffs, events } = recorder;
  const { outcomes } = operations.ledger;
  const ringLinks = recorder.ringLinks.filter(({ timeMs }) => timeMs < span.toMs);
  const lookups = recorder.lookups();
  const loads = loadsOf(world);

  return {
    passes,
    gateways: world.lives,
    handoffs,
    ringLinks,
    lookups,
    events,
    loads,
    journal: world.journal.volumes(),
    summary: {
      digest: digestOf([handoffs, ringLinks, lookups.map(asDigested), events]),
      subChords: subChords.map((subChord) => ({
        ...summariseSubChord(subChord.name, recorder, span),
        // It has no sky to lose.
        ...(isGroundOnly(world.scenario) && { outages: 0 }),
        ...figuresOf(subChord),
      })),
      lookups: summariseLookups(lookups),
      writes: { total: sumOf(Object.values(outcomes)), ...outcomes, queued: recorder.writesQueued },
      keys: summariseKeys(world, operations.ledger),
      stabilization: summariseStabilization(events),
      messages: transport.messages,
      load: summariseLoad(loads),
    },
    warnings: [...decayWarnings(world), ...meshWarnings, ...faults.warnings.values()],
  };
}

function figuresOf({ activities }: SubChord): Pick<SubChordSummary, 'figures'> {
  const entries = activities.flatMap((activity) => Object.entries(activity.figures()));
  return entries.length > 0 ? { figures: Object.fromEntries(entries) } : {};
}

/** These two describe a lookup, and tell nothing more of what happened. */
function asDigested({ directVia: _via, home: _home, ...lookup }: Lookup): object {
  return lookup;
}

function digestOf(eventLists: readonly (readonly object[])[]): string {
  const hash = createHash('sha256');
  for (const events of eventLists) {
    for (const event of events) hash.update(JSON.stringify(event));
    hash.update('\n');
  }
  return hash.digest('hex');
}

function summariseStabilization(events: readonly RunEvent[]): RunSummary['stabilization'] {
  const timed = events.filter((event) => 'stabilizeS' in event).filter(isTimed);
  const seconds = timed.flatMap(({ stabilizeS }) => stabilizeS ?? []);
  return {
    events: timed.length,
    unfinished: timed.length - seconds.length,
    meanS: meanOf(seconds),
    longestS: seconds.length > 0 ? seconds.reduce((a, b) => Math.max(a, b)) : null,
  };
}
