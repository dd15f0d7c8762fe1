import { InputError } from '../common/errors.ts';
import { formatTime } from '../common/time.ts';
import type { PassTable } from '../coverage/pass-table.ts';
import { findPasses } from '../coverage/passes.ts';
import { scheduleDecays } from './decay.ts';
import { FaultInjector } from './faults/injector.ts';
import { placeFirstRecords } from './first-records.ts';
import { GroundSegment } from './handoff/ground-segment.ts';
import { surveyMesh } from './mesh-survey.ts';
import type { RunInput } from './run-result.ts';
import { startActivities } from './systems/index.ts';
import { isGroundOnly } from './systems/peers/peer-rings.ts';
import { startSensors } from './traffic/devices.ts';
import { Operations } from './traffic/operations.ts';
import { scheduleLookups } from './traffic/random-lookups.ts';
import { scheduleScript } from './traffic/script.ts';
import { type StartOptions, World } from './world.ts';

/** A run that is under way. */
export interface Twin {
  readonly world: World;
  readonly passes: readonly PassTable[];
  readonly ground: GroundSegment;
  readonly operations: Operations;
  readonly faults: FaultInjector;
  readonly meshWarnings: readonly string[];
}

/** Sets a run up at its start, with all that is to happen scheduled. */
export async function startTwin(input: RunInput, options: StartOptions = {}): Promise<Twin> {
  const world = new World(input, options);
  const { span, scenario, subChords } = world;
  if (world.satellites.size === 0 && !isGroundOnly(scenario)) {
    throw new InputError(`start: no satellite is in orbit at ${formatTime(span.fromMs)}`);
  }

  const passes = await (options.geometry?.passesFor(scenario) ??
    findPasses(input.elementSets, scenario.subChords, span));
  const ground = new GroundSegment(world, passes);
  const operations = new Operations(world, ground);
  const faults = new FaultInjector(world, ground);

  for (const subChord of subChords) startActivities({ world, ground, operations, subChord });
  ground.start();
  world.simulator.after(0, () => placeFirstRecords(world));
  const meshWarnings = isGroundOnly(scenario) ? [] : surveyMesh(world);
  for (const subChord of subChords) {
    if (!subChord.system?.attachesSensors) startSensors(world, operations, subChord);
  }
  scheduleDecays(world);
  faults.start();
  scheduleScript(world, operations);
  scheduleLookups(world, operations);
  return { world, passes, ground, operations, faults, meshWarnings };
}
