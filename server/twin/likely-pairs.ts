import { SECOND_MS, type TimeSpan } from '../common/time.ts';
import type { Pair } from '../network/laser-mesh.ts';
import { MAIN_CHORD } from './overlay/calls.ts';
import type { Twin } from './twin.ts';

/**
 * The satellites that will probably exchange messages in a span to come. One that joins or leaves a
 * sub-chord tells all who have it in their chord tables, which is most of a large run's traffic.
 */
export function likelyPairs({ world, ground }: Twin, { fromMs, toMs }: TimeSpan): Pair[] {
  const overlapMs = world.scenario.handoff.overlapS * SECOND_MS;
  const isInSpan = (timeMs: number): boolean => fromMs <= timeMs && timeMs < toMs;
  const changing = ground
    .announcedTurns()
    .filter((turn) => isInSpan(turn.fromMs) || isInSpan(turn.toMs + overlapMs))
    .map(({ satelliteId }) => satelliteId);

  return [...new Set(changing)].flatMap((satelliteId) => {
    const member = world.satellites.get(satelliteId)?.node.members.get(MAIN_CHORD);
    const watchers = member?.stabilizer.watchers.peers() ?? [];
    return watchers.map(({ address }): Pair => [satelliteId, Number(address)]);
  });
}
