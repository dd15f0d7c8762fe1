import { chordIdOf } from '../../common/chord-id.ts';
import { toThousandths } from '../../common/rounding.ts';
import { formatTime, SECOND_MS } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import type { Address, Gateway } from '../../twin/run-result.ts';
import { frameStepMsOf } from './frames.ts';
import { openingOf } from './opening.ts';
import type { RunDescription, SubChordDescription } from './protocol.ts';
import { countBySlice, isConnected, isCovered, type Stretch, stretchesOf } from './stretches.ts';
import { eachInSteps, type Steps } from './turns.ts';
import type { WayChange } from './ways.ts';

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

function fractionsOf(stretches: readonly Stretch[], { span, scenario }: Recording): number[] {
  return countBySlice(stretches, span, COVERAGE_SLICES).map((count) =>
    toThousandths(count / scenario.subChords.length),
  );
}

export function* describeRun(
  recording: Recording,
  ways: readonly WayChange[],
): Steps<RunDescription> {
  const { span, scenario } = recording;
  const connected = yield* stretchesOf(ways, span, isConnected);
  const covered = yield* stretchesOf(ways, span, isCovered);
  const opening = openingOf(connected);

  const satellites: RunDescription['satellites'][number][] = [];
  yield* eachInSteps(recording.elementSets, ({ id, name }) => {
    satellites.push({ id, name, chordId: chordIdOf(id) });
  });

  return {
    id: recording.runId,
    name: scenario.name,
    digest: recording.summary.digest,
    from: formatTime(span.fromMs),
    to: formatTime(span.toMs),
    satellites,
    frameStepS: frameStepMsOf(recording.elementSets.length) / SECOND_MS,
    subChords: describeSubChords(recording),
    hasGuests: ways.some(({ host }) => host !== null),
    warnings: recording.warnings,
    coveredFractions: fractionsOf(covered, recording),
    connectedFractions: fractionsOf(connected, recording),
    opening: { time: formatTime(opening.timeMs), speed: opening.speed },
  };
}
