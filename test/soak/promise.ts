// Whether a run's faults stayed within the replication promise, judged from its events alone.

/** A failed holder counts until this long after it is back, or after it has been replaced. */
const REPAIR_MS = 60_000;

function downtimes(events, weightOf) {
  const same = (a, b) => a.satelliteIds === b.satelliteIds && a.gateway === b.gateway;
  return events
    .filter(({ kind }) => kind === 'fault')
    .map((fault) => {
      const ends = events.filter((event) => event.kind === 'recovery' && same(event, fault));
      const toMs = Math.max(fault.timeMs, ...ends.map(({ timeMs }) => timeMs)) + REPAIR_MS;
      return { fromMs: fault.timeMs, toMs, weight: weightOf(fault) };
    });
}

function mostTogether(spans) {
  const at = (timeMs) => spans.filter(({ fromMs, toMs }) => fromMs <= timeMs && timeMs < toMs);
  const weights = spans.map(({ fromMs }) =>
    at(fromMs).reduce((sum, { weight }) => sum + weight, 0),
  );
  return Math.max(0, ...weights);
}

function keptBy({ recorder }, ring, weightOf) {
  const copies = Math.min(ring.replicas, ring.roster.length);
  return mostTogether(downtimes(recorder.events, weightOf)) < copies;
}

export function subChordKeptPromise(world, { ring }) {
  return keptBy(world, ring, ({ fault, gateway }) => {
    if (fault === 'gateway') return Number(ring.roster.some(({ address }) => address === gateway));
    // Without Hybrid Chord the two satellites of a handoff are holders too.
    return world.scenario.chord.hybrid ? 0 : 2;
  });
}

export function mainChordKeptPromise(world) {
  return keptBy(world, world.mainChord, ({ fault, satelliteIds }) =>
    fault === 'laser' ? 0 : satelliteIds.length,
  );
}
