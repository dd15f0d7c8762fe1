// The circumstances of a handoff, read back from the recording.
import { rankCandidates, ruleOf, type Sighting } from '../../../analysis/choice.ts';
import { chordIdOf } from '../../../common/chord-id.ts';
import { toThousandths } from '../../../common/rounding.ts';
import { formatTime, SECOND_MS } from '../../../common/time.ts';
import { Horizon } from '../../../coverage/look.ts';
import { Orbit } from '../../../orbit/orbit.ts';
import type { StoredRecording } from '../../../store/stored-recording.ts';
import type { Handoff } from '../../../twin/run-result.ts';
import type { SubChordSettings } from '../../../twin/scenario.ts';
import { Conditions, satellitesHitBy } from '../../conditions.ts';
import { handoffView } from '../../handoff-view.ts';
import { findSatellite } from '../../in-run.ts';
import { CHRONICLE, conditionsAt } from '../../stream/chronicle.ts';
import type { CandidateView, HandoffDetails } from './handoff-schema.ts';

/** After a failure the sub-chord waits this long before it merges or tries the satellite again. */
const SECOND_LOOK_MS = 1;

/** @param before The sub-chord's handoff before this one. */
export function describeHandoff(
  recording: StoredRecording,
  site: SubChordSettings,
  handoff: Handoff,
  before: Handoff | null,
): HandoffDetails {
  const { scenario, span, handoffs } = recording;
  const { subChord, timeMs, from } = handoff;
  const { policy, overlapS, hysteresisDeg, slotsPerSatellite } = scenario.handoff;
  const { detectS } = scenario.network;
  const { hybrid } = scenario.chord;

  const rule = ruleOf(policy, before === null);
  const sightings = sightingsOf(recording, site, timeMs);
  const candidates = rankCandidates({ handoff, rule, overlapS, runEndMs: span.toMs }, sightings);
  const inView = candidates.map(
    ({ satelliteId, elevationDeg, riseMs, setMs, standing, isPassedOver }): CandidateView => ({
      satelliteId,
      elevationDeg: toThousandths(elevationDeg),
      rise: formatTime(riseMs),
      remainingS: (setMs - timeMs) / SECOND_MS,
      clippedEnd: setMs >= span.toMs,
      standing,
      passedOver: isPassedOver,
    }),
  );

  const fromDeg = from === null ? null : elevationDegOf(recording, site, from, timeMs);
  const previous = handoffs.latest(subChord, timeMs - 1);
  const later = { fromMs: timeMs + 1, toMs: Infinity };
  const [next] = handoffs.page({ subChord, span: later, limit: 1 }).items;
  const election = electionOf(recording, handoff);
  const opening = openingOf(recording, handoff, before, sightings);
  return {
    ...handoffView(handoff),
    fromChordId: from === null ? null : chordIdOf(from),
    fromElevationDeg: fromDeg === null ? null : toThousandths(fromDeg),
    settings: { policy, overlapS, hysteresisDeg, slotsPerSatellite, detectS, hybrid },
    rule,
    inView,
    opening: election && opening === 'slot-freed' ? 'elected' : opening,
    election,
    fallback: fallbackOf(recording, handoff),
    previousTime: previous && formatTime(previous.timeMs),
    nextTime: next ? formatTime(next.timeMs) : null,
  };
}

function sightingsOf(
  recording: StoredRecording,
  site: SubChordSettings,
  timeMs: number,
): Sighting[] {
  const conditions = conditionsAt(recording, timeMs);
  return recording.passes.underWay(site.name, timeMs).flatMap(({ satelliteId, riseMs, setMs }) => {
    const elevationDeg = elevationDegOf(recording, site, satelliteId, timeMs);
    if (elevationDeg === null) return [];
    return { satelliteId, elevationDeg, riseMs, setMs, isUp: conditions.isUp(satelliteId) };
  });
}

function elevationDegOf(
  recording: StoredRecording,
  site: SubChordSettings,
  satelliteId: number,
  timeMs: number,
): number | null {
  const positionKm = new Orbit(findSatellite(recording, satelliteId)).ecefKmAt(timeMs);
  return positionKm && new Horizon(site).elevationDeg(positionKm);
}

function openingOf(
  recording: StoredRecording,
  { kind, reason, subChord, timeMs, to }: Handoff,
  before: Handoff | null,
  inView: readonly Sighting[],
): HandoffDetails['opening'] {
  if (kind !== 'acquire' || reason === 'start' || to === null) return null;

  const events = recording.eventsIn({ fromMs: timeMs, toMs: timeMs + 1 });
  const recoveries = events.filter((event) => 'fault' in event && event.kind === 'recovery');
  const isUnblocked = recoveries.some(
    (event) => 'fault' in event && event.fault === 'blocked-site' && event.subChord === subChord,
  );
  const isBackAtOnce =
    before?.reason === 'failure' && before.from === to && timeMs - before.timeMs <= SECOND_LOOK_MS;

  if (inView.some(({ satelliteId, riseMs }) => satelliteId === to && riseMs === timeMs)) {
    return 'rose';
  }
  if (isBackAtOnce || recoveries.flatMap(satellitesHitBy).includes(to)) return 'recovered';
  return isUnblocked ? 'unblocked' : 'slot-freed';
}

function electionOf(
  recording: StoredRecording,
  { kind, reason, subChord, timeMs }: Handoff,
): HandoffDetails['election'] {
  if (kind !== 'acquire' && reason !== 'uplink-failure') return null;

  // The new uplink gateway listens from the next whole millisecond on.
  const [afterMs, untilMs] = kind === 'acquire' ? [timeMs - 2, timeMs] : [timeMs - 1, Infinity];
  for (const event of CHRONICLE.of(recording).events.between(afterMs, untilMs)) {
    if (event.kind !== 'election' || event.subChord !== subChord) continue;
    const { gateway, formerGateway, latencyMs } = event;
    return { time: formatTime(event.timeMs), gateway, formerGateway, latencyMs };
  }
  return null;
}

function fallbackOf(
  recording: StoredRecording,
  { kind, subChord, timeMs }: Handoff,
): HandoffDetails['fallback'] {
  if (kind !== 'loss') return null;

  const conditions = new Conditions();
  const moment = { fromMs: timeMs, toMs: timeMs + SECOND_LOOK_MS + 1 };
  for (const event of recording.eventsIn(moment)) conditions.apply(event);

  const mergedWith = conditions.mergedWith.get(subChord);
  if (mergedWith !== undefined) return { way: 'merged', host: mergedWith };
  const relayedThrough = conditions.relayedThrough.get(subChord);
  return relayedThrough === undefined ? null : { way: 'relayed', host: relayedThrough };
}
