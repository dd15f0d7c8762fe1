import type { TimeSpan } from '../common/time.ts';
import type { Pair } from '../network/laser-mesh.ts';
import { MAIN_CHORD } from './overlay/calls.ts';
import type { Twin } from './twin.ts';

/**
 * The satellites that will probably exchange messages in a span to come. One that joins a sub-chord,
 * or leaves it before it sets, tells all who have it in their chord tables.
 */
export function likelyPairs({ world, ground }: Twin, { fromMs, toMs }: TimeSpan): Pair[] {
  const leavesEarly = world.scenario.handoff.policy === 'highest-elevation';
  const isInSpan = (timeMs: number): boolean => fromMs <= timeMs && timeMs < toMs;
  const changing = ground
    .announcedTurns()
    .filter((turn) => isInSpan(turn.fromMs) || (leavesEarly && isInSpan(turn.toMs)))
    .map(({ satelliteId }) => satelliteId);

  return [...new Set(changing)].flatMap((satelliteId) => {
    const member = world.satellites.get(satelliteId)?.node.members.get(MAIN_CHORD);
    const watchers = member?.stabilizer.watchers.peers() ?? [];
    return watchers.map(({ address }): Pair => [satelliteId, Number(address)]);
  });
}
