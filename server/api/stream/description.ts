import { chordIdOf } from '../../common/chord-id.ts';
import { toThousandths } from '../../common/rounding.ts';
import { formatTime, SECOND_MS } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import { hexOf } from '../../twin/identities.ts';
import type { Address } from '../../twin/run-result.ts';
import type { SubChordSettings } from '../../twin/scenario.ts';
import { isGroundOnly, peerRingIdOf } from '../../twin/systems/peers/peer-rings.ts';
import { ringIdOfSatellite, systemNameOf } from '../ground-systems.ts';
import { frameStepMsOf } from './frames.ts';
import { groundOpeningOf, openingOf } from './opening.ts';
import type { NodeDescription, RunDescription, SubChordDescription } from './protocol.ts';
import { countBySlice, isConnected, isCovered, type Stretch, stretchesOf } from './stretches.ts';
import { eachInSteps, type Steps } from './turns.ts';
import { UPLINKS } from './uplinks.ts';
import type { WayChange } from './ways.ts';

const COVERAGE_SLICES = 1440;

function nodeOf(address: Address, { identities }: Recording): NodeDescription {
  const { id, stores } = identities.peerOf(address);
  return { address, chordId: hexOf(id), temporary: !stores, label: identities.labelOf(address) };
}

function wiredNodeOf(address: Address): NodeDescription {
  return { address, chordId: chordIdOf(address), temporary: false, label: null };
}

function* describeSubChord(
  recording: Recording,
  settings: SubChordSettings,
): Steps<SubChordDescription> {
  const { name, latDeg, lonDeg, heightM, maskDeg, sharesWith } = settings;
  const system = systemNameOf(settings);
  const uplinks = (yield* UPLINKS.inSteps(recording)).get(name) ?? [];

  const nodes: NodeDescription[] = [];
  const own = recording.gateways.filter(({ subChord }) => subChord === name);
  yield* eachInSteps(own, ({ address }) => {
    nodes.push(system === 'wired' ? wiredNodeOf(address) : nodeOf(address, recording));
  });
  nodes.sort((first, second) => (first.chordId < second.chordId ? -1 : 1));

  return {
    name,
    latDeg,
    lonDeg,
    heightM,
    maskDeg,
    gateways: nodes.map(({ address }) => address),
    nodes: system === 'wired' ? [] : nodes,
    system,
    sharesWith,
    ringId: isGroundOnly(recording.scenario) ? peerRingIdOf(name, recording.scenario) : null,
    uplinks: uplinks.map(({ timeMs, gateway }) => ({ time: formatTime(timeMs), gateway })),
  };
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
  const { span, scenario, elementSets } = recording;
  const connected = yield* stretchesOf(ways, span, isConnected);
  const covered = yield* stretchesOf(ways, span, isCovered);
  const opening = elementSets.length > 0 ? openingOf(connected) : groundOpeningOf(recording);

  const satellites: RunDescription['satellites'][number][] = [];
  yield* eachInSteps(elementSets, ({ id, name }) => {
    satellites.push({ id, name, chordId: ringIdOfSatellite(recording, id) });
  });
  const subChords: SubChordDescription[] = [];
  for (const settings of scenario.subChords) {
    subChords.push(yield* describeSubChord(recording, settings));
  }

  return {
    id: recording.runId,
    name: scenario.name,
    digest: recording.summary.digest,
    from: formatTime(span.fromMs),
    to: formatTime(span.toMs),
    satellites,
    identifiers: scenario.chord.identifiers,
    frameStepS: frameStepMsOf(elementSets.length) / SECOND_MS,
    subChords,
    hasGuests: ways.some(({ host }) => host !== null),
    warnings: recording.warnings,
    coveredFractions: fractionsOf(covered, recording),
    connectedFractions: fractionsOf(connected, recording),
    opening: { time: formatTime(opening.timeMs), speed: opening.speed },
  };
}
