import { chordIdOf } from '../../common/chord-id.ts';
import { formatTime } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import type { Address, Gateway, Handoff } from '../../twin/run-result.ts';
import { openingOf } from './opening.ts';
import type { RunDescription, SubChordDescription } from './protocol.ts';
import { coveredBySlice, stretchesOf } from './stretches.ts';

const COVERAGE_SLICES = 1440;

function inRingOrder(gateways: readonly Gateway[]): Address[] {
  return gateways
    .map(({ address }) => ({ address, chordId: chordIdOf(address) }))
    .sort((first, second) => (first.chordId < second.chordId ? -1 : 1))
    .map(({ address }) => address);
}

function describeSubChords({ scenario, gateways }: Recording): SubChordDescription[] {
  return scenario.subChords.map(({ name, latDeg, lonDeg, heightM, maskDeg }) => ({
    name,
    latDeg,
    lonDeg,
    heightM,
    maskDeg,
    gateways: inRingOrder(gateways.filter(({ subChord }) => subChord === name)),
  }));
}

/** @param handoffs All of the run's. */
export function describeRun(recording: Recording, handoffs: readonly Handoff[]): RunDescription {
  const { span, scenario } = recording;
  const stretches = stretchesOf(handoffs, span);
  const opening = openingOf(stretches);

  return {
    id: recording.runId,
    name: scenario.name,
    digest: recording.summary.digest,
    from: formatTime(span.fromMs),
    to: formatTime(span.toMs),
    satellites: recording.elementSets.map(({ id, name }) => ({ id, name })),
    subChords: describeSubChords(recording),
    warnings: recording.warnings,
    coveredFractions: coveredBySlice(stretches, span, COVERAGE_SLICES).map((covered) =>
      Number((covered / scenario.subChords.length).toFixed(3)),
    ),
    opening: { time: formatTime(opening.timeMs), speed: opening.speed },
  };
}
