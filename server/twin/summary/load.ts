import { SECOND_MS } from '../../common/time.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import type { RunSummary, SatelliteLoad } from '../run-result.ts';
import type { World } from '../world.ts';
import { meanOf } from './sums.ts';

export function loadsOf(world: World): SatelliteLoad[] {
  const servedMs = servedMsOf(world);
  return world.elementSets.map(({ id }) => ({
    satelliteId: id,
    ...world.underlay.loadOf(id),
    servedS: (servedMs.get(id) ?? 0) / SECOND_MS,
    records: world.satellites.get(id)?.node.members.get(MAIN_CHORD)?.store.entries.size ?? 0,
  }));
}

export function summariseLoad(loads: readonly SatelliteLoad[]): RunSummary['load'] {
  const messages = loads.map(({ sent, received, relayed }) => sent + received + relayed);
  const mostMessages = messages.reduce((most, count) => Math.max(most, count), 0);
  return {
    meanMessages: meanOf(messages) ?? 0,
    mostMessages,
    busiestSatelliteId: loads[messages.indexOf(mostMessages)]?.satelliteId ?? null,
  };
}

function servedMsOf({ recorder, span }: World): Map<number, number> {
  const servedMs = new Map<number, number>();
  const add = (satelliteId: number | null, ms: number): void => {
    if (satelliteId !== null) servedMs.set(satelliteId, (servedMs.get(satelliteId) ?? 0) + ms);
  };
  // Each turn is counted to the run's end, and the rest taken off again when it ends.
  for (const { timeMs, from, to } of recorder.handoffs) {
    add(to, span.toMs - timeMs);
    add(from, timeMs - span.toMs);
  }
  return servedMs;
}
