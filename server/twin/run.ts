import { InputError } from '../common/errors.ts';
import { formatTime, SECOND_MS } from '../common/time.ts';
import type { PassTable } from '../coverage/pass-table.ts';
import { findPasses } from '../coverage/passes.ts';
import { decayWarnings, scheduleDecays } from './decay.ts';
import { HandoffController } from './handoff/controller.ts';
import type { RunInput, RunResult } from './run-result.ts';
import { digestOf, summariseLookups, summariseSubChord } from './summary.ts';
import { Traffic } from './traffic.ts';
import { World } from './world.ts';

const PROGRESS_STEPS = 200;
/** After the run's end, what is under way gets at least this long to finish. */
const WIND_DOWN_MS = 5 * SECOND_MS;

/** Computes a run. The same input always gives the same result. */
export async function runTwin(
  input: RunInput,
  onProgress: (fraction: number) => void = () => {},
): Promise<RunResult> {
  const world = new World(input);
  const { span, simulator, recorder, subChords } = world;
  if (world.satellites.size === 0) {
    throw new InputError(`start: no satellite is in orbit at ${formatTime(span.fromMs)}`);
  }

  const passes = await findPasses(input.elementSets, input.scenario.subChords, span);
  for (const [index, subChord] of subChords.entries()) {
    new HandoffController(world, subChord, passes[index]).review();
  }
  scheduleDecays(world);
  const traffic = new Traffic(world);
  traffic.start();

  for (let step = 1; step <= PROGRESS_STEPS; step++) {
    simulator.runUntil(span.fromMs + ((span.toMs - span.fromMs) * step) / PROGRESS_STEPS);
    onProgress(step / PROGRESS_STEPS);
  }
  do simulator.runUntil(simulator.nowMs + WIND_DOWN_MS);
  while (recorder.lookupsUnderWay > 0);

  return resultOf(world, passes, traffic);
}

function resultOf(world: World, passes: readonly PassTable[], traffic: Traffic): RunResult {
  const { span, recorder, subChords } = world;
  const { handoffs } = recorder;
  const ringLinks = recorder.ringLinks.filter(({ timeMs }) => timeMs < span.toMs);
  const lookups = recorder.lookups();

  const lost = [...traffic.acknowledged].filter(([key, { name, gateways }]) => {
    return !gateways.some(({ node }) => node.members.get(name)?.store.entries.has(key));
  });
  return {
    passes,
    gateways: subChords.flatMap(({ name, gateways }) =>
      gateways.map(({ address }) => ({ address, subChord: name })),
    ),
    handoffs,
    ringLinks,
    lookups,
    summary: {
      digest: digestOf([handoffs, ringLinks, lookups]),
      subChords: subChords.map(({ name }) => {
        const own = handoffs.filter(({ subChord }) => subChord === name);
        return summariseSubChord(name, own, span);
      }),
      lookups: summariseLookups(lookups),
      keys: { acknowledged: traffic.acknowledged.size, lost: lost.length },
    },
    warnings: decayWarnings(world),
  };
}
