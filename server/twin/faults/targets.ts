// What a fault hits: what the scenario names, or else something drawn from the seed.
import { InputError } from '../../common/errors.ts';
import type { Random } from '../../common/random.ts';
import type { KeyPath } from '../../common/schema-problem.ts';
import type { ElementSet } from '../../orbit/element-set.ts';
import { findShells } from '../../orbit/planes.ts';
import { findSatellite, selectSatellites } from '../../orbit/select.ts';
import { blaming } from '../constellation.ts';
import type { GroundSegment } from '../handoff/ground-segment.ts';
import { parseGateway } from '../names.ts';
import type { FaultTarget, RunInput } from '../run-result.ts';
import { spanOf } from '../scenario.ts';
import type { FaultSettings } from '../schema/faults.ts';
import type { World } from '../world.ts';

const NOTHING = { satelliteIds: [], subChord: null, gateway: null, lossShare: null };

/** Refuses a fault that names a satellite which is not in the run, before any time is spent. */
export function checkFaultTargets(input: RunInput, placeOf: (key: KeyPath) => string): void {
  const { fromMs } = spanOf(input.scenario);
  for (const [index, fault] of input.scenario.faults.entries()) {
    blaming(placeOf(['faults', index]), () => namedSatellites(fault, input.elementSets, fromMs));
  }
}

/** Null if there is nothing of the kind to hit, such as a serving satellite in an outage. */
export function drawTarget(
  fault: FaultSettings,
  world: World,
  ground: GroundSegment,
  random: Random,
): FaultTarget | null {
  const base = { fault: fault.kind, ...NOTHING };
  switch (fault.kind) {
    case 'message-loss':
      return { ...base, lossShare: fault.share };
    case 'blocked-site':
      return { ...base, subChord: fault.subChord ?? random.pick(world.subChords).name };
    case 'gateway': {
      const gateway = fault.gateway ?? random.sample([...world.gateways.keys()], 1).at(0);
      const subChord = gateway && parseGateway(gateway)?.subChord;
      return gateway && subChord ? { ...base, gateway, subChord } : null;
    }
    default: {
      const satelliteIds =
        namedSatellites(fault, world.elementSets, world.span.fromMs) ??
        drawSatellites(fault, world, ground, random);
      return satelliteIds.length > 0 ? { ...base, satelliteIds } : null;
    }
  }
}

function namedSatellites(
  fault: FaultSettings,
  sets: readonly ElementSet[],
  startMs: number,
): number[] | null {
  const idsOf = (field: string, names: readonly (string | number)[]): number[] => [
    ...new Set(names.map((name) => findSatellite(field, name, sets).id)),
  ];

  if (fault.kind === 'satellite' && fault.satellites) return idsOf('satellites', fault.satellites);
  if (fault.kind === 'plane' && fault.of !== undefined) {
    return selectSatellites(sets, { plane: fault.of }, startMs).map(({ id }) => id);
  }
  if (fault.kind !== 'laser' || !fault.between) return null;

  const ends = idsOf('between', fault.between);
  if (ends.length < 2) throw new InputError('between: a link needs two different satellites');
  return ends;
}

function drawSatellites(
  fault: FaultSettings,
  world: World,
  ground: GroundSegment,
  random: Random,
): number[] {
  const { elementSets, subChords, underlay, simulator, span } = world;
  const up = [...world.satellites.keys()].sort((a, b) => a - b);

  if (fault.kind === 'share') {
    const count = Math.round(fault.share * world.rosterSize);
    return random.sample(up, count).sort((a, b) => a - b);
  }
  if (fault.kind === 'plane') {
    const planes = findShells(elementSets, span.fromMs).flatMap((shell) => shell.planes);
    return random.sample(planes, 1).flatMap(({ satelliteIds }) => satelliteIds);
  }
  if (fault.kind === 'laser') {
    return random.sample(up, 1).flatMap((first) => {
      const [second] = random.sample(underlay.mesh.neighboursOf(first, simulator.nowMs), 1);
      return second === undefined ? [] : [first, second];
    });
  }

  const served = subChords.find(({ name }) => 'serving' in fault && name === fault.serving);
  if (!served) return random.sample(up, 1);
  const satelliteId = ground.satelliteOf(served);
  return satelliteId === null ? [] : [satelliteId];
}
