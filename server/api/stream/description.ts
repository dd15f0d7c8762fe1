import { formatTime } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import type { Handoff } from '../../twin/run-result.ts';
import { openingOf } from './opening.ts';
import type { RunDescription, SubChordDescription } from './protocol.ts';
import { coveredBySlice, stretchesOf } from './stretches.ts';

const COVERAGE_SLICES = 1440;

function describeSubChords({ scenario, gateways }: Recording): SubChordDescription[] {
  return scenario.subChords.map(({ name, latDeg, lonDeg, heightM, maskDeg }) => ({
    name,
    latDeg,
    lonDeg,
    heightM,
    maskDeg,
    gateways: gateways.filter(({ subChord }) => subChord === name).map(({ address }) => address),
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
