import { Random } from '../common/random.ts';
import type { Seat } from './port.ts';
import { isOnRoster } from './ring.ts';
import type { Tables } from './tables.ts';

/**
 * Draws one of a lost successor's followers to stand in for it, and forgets those in between.
 * Stabilization then works back from there, predecessor by predecessor. Only nodes of the roster
 * are passed over, because the roster watch finds those again even behind a gap.
 */
export function skipToRandomFollower(seat: Seat, tables: Tables): void {
  const { ring, self, port } = seat;
  const followers = tables.successors.slice(1);
  if (followers.length === 0) return;

  const firstGuest = followers.findIndex((peer) => !isOnRoster(ring, peer));
  const random = new Random(ring.seed ?? 0, `probe ${port.stamp()} of ${self.address}`);
  const drawn = random.below(firstGuest < 0 ? followers.length : firstGuest + 1);

  for (const peer of followers.slice(0, drawn)) {
    if (tables.fingers.remove(peer)) seat.send(peer.address, { kind: 'unwatch' });
  }
  tables.successors = followers.slice(drawn);
}
