// The satellites that will probably exchange messages soon. A wrong guess costs only time.
import { firstIndexFrom } from '../chord/ring.ts';
import type { TimeSpan } from '../common/time.ts';
import type { Pair } from '../network/laser-mesh.ts';
import { MAIN_CHORD } from './overlay/calls.ts';
import { scheduleRecordKey } from './overlay/directory.ts';
import type { Twin } from './twin.ts';
import type { World } from './world.ts';

/** Those of the handoffs that are foreseen in a span, which are most of a large run's traffic. */
export function likelyPairs({ world, ground }: Twin, { fromMs, toMs }: TimeSpan): Pair[] {
  const leavesEarly = world.scenario.handoff.policy === 'highest-elevation';
  const isInSpan = (timeMs: number): boolean => fromMs <= timeMs && timeMs < toMs;
  const pairs: Pair[] = [];

  for (const { subChord, turns } of ground.schedules()) {
    for (const { satelliteId, ...turn } of turns) {
      if (turn.fromMs >= toMs) break;
      const joins = isInSpan(turn.fromMs);
      if (joins) pairs.push(...publishingPairs(world, satelliteId, subChord));
      if (joins || (leavesEarly && isInSpan(turn.toMs))) {
        pairs.push(...noticePairs(world, satelliteId));
      }
    }
  }
  return pairs;
}

/** One that joins a sub-chord, or leaves it before it sets, tells all who have it as a finger. */
function noticePairs({ satellites }: World, satelliteId: number): Pair[] {
  const member = satellites.get(satelliteId)?.node.members.get(MAIN_CHORD);
  const watchers = member?.stabilizer.watchers.peers() ?? [];
  return watchers.map(({ address }) => [satelliteId, Number(address)]);
}

/** A new schedule goes to its owner and from holder to holder, and the last of them answers. */
function publishingPairs({ mainChord }: World, satelliteId: number, subChord: string): Pair[] {
  const { roster, replicas } = mainChord;
  const owner = firstIndexFrom(roster, scheduleRecordKey(subChord).id);
  const holders = Array.from({ length: replicas }, (_, copy) => {
    return Number(roster[(owner + copy) % roster.length].address);
  });
  return [satelliteId, ...holders].map((from, step) => [from, holders.at(step) ?? satelliteId]);
}
