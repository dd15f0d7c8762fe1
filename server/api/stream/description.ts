import { toThousandths } from '../../common/rounding.ts';
import { formatTime, SECOND_MS } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import { SYSTEM_KEYS } from '../../twin/systems/consistency.ts';
import { frameStepMsOf } from './frames.ts';
import { openingOf } from './opening.ts';
import type { NodeDescription, RunDescription, SubChordDescription } from './protocol.ts';
import { countBySlice, isConnected, isCovered, type Stretch, stretchesOf } from './stretches.ts';
import { eachInSteps, type Steps } from './turns.ts';
import type { WayChange } from './ways.ts';

const COVERAGE_SLICES = 1440;

function nodesOf(subChord: string, { gateways, identities }: Recording): NodeDescription[] {
  return gateways
    .filter((gateway) => gateway.subChord === subChord)
    .map(({ address }) => ({
      address,
      chordId: identities.chordIdOf(address),
      temporary: !identities.peerOf(address).stores,
      label: identities.labelOf(address),
    }))
    .sort((first, second) => (first.chordId < second.chordId ? -1 : 1));
}

function describeSubChords(recording: Recording): SubChordDescription[] {
  return recording.scenario.subChords.map((settings) => {
    const { name, latDeg, lonDeg, heightM, maskDeg } = settings;
    const nodes = nodesOf(name, recording);
    const gateways = nodes.map(({ address }) => address);
    const system = SYSTEM_KEYS.find((key) => settings[key]) ?? 'wired';
    return { name, latDeg, lonDeg, heightM, maskDeg, gateways, nodes, system };
  });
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
  const { span, scenario, identities } = recording;
  const connected = yield* stretchesOf(ways, span, isConnected);
  const covered = yield* stretchesOf(ways, span, isCovered);
  const opening = openingOf(connected);

  const satellites: RunDescription['satellites'][number][] = [];
  yield* eachInSteps(recording.elementSets, ({ id, name }) => {
    satellites.push({ id, name, chordId: identities.chordIdOf(String(id)) });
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
