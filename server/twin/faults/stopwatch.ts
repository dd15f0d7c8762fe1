import { isAtRest } from '../../chord/at-rest.ts';
import type { Member } from '../../chord/member.ts';
import { SECOND_MS } from '../../common/time.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';

/** A ring is looked at this often, or after a twentieth of the time so far if that is longer. */
const SHORTEST_WAIT_MS = 250;
const WAIT_SHARE = 0.05;

interface Timing {
  readonly startMs: number;
  done(seconds: number): void;
}

/** Times, from outside the protocol, how long rings take to be right again. */
export class Stopwatch {
  /** By sub-chord; null is the main chord. */
  readonly #running = new Map<SubChord | null, Timing[]>();
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  start(subChord: SubChord | null, done: (seconds: number) => void): void {
    const timing = { startMs: this.#world.simulator.nowMs, done };
    const timings = [...(this.#running.get(subChord) ?? []), timing];
    this.#running.set(subChord, timings);
    this.#look(subChord, timings);
  }

  #look(subChord: SubChord | null, timings: Timing[]): void {
    const { simulator } = this.#world;
    if (this.#running.get(subChord) !== timings) return;

    if (this.#piecesOf(subChord).every(isAtRest)) {
      for (const { startMs, done } of timings) done((simulator.nowMs - startMs) / SECOND_MS);
      this.#running.delete(subChord);
      return;
    }
    const sinceLatestMs = simulator.nowMs - timings[timings.length - 1].startMs;
    const waitMs = Math.max(SHORTEST_WAIT_MS, Math.round(WAIT_SHARE * sinceLatestMs));
    simulator.after(waitMs, () => this.#look(subChord, timings));
  }

  /** A ring's members, in groups that can reach one another. Each should be a ring of its own. */
  #piecesOf(subChord: SubChord | null): Member[][] {
    const { satellites, gateways } = this.#world;
    if (subChord) {
      const members = this.#world.membersOf(subChord);
      const { blocked } = subChord.station;
      return [members.filter(({ self }) => !blocked || gateways.has(self.address))];
    }
    return this.#piecesOfMesh().map((piece) =>
      piece.flatMap((id) => satellites.get(id)?.node.members.get(MAIN_CHORD) ?? []),
    );
  }

  /** A stray that no laser reaches hears of no fault, and would keep all the others waiting. */
  #piecesOfMesh(): number[][] {
    const { mesh } = this.#world.underlay;
    const { nowMs } = this.#world.simulator;
    const pieces = mesh.groups(nowMs);
    const linked = pieces.filter(([first]) => mesh.neighboursOf(first, nowMs).length > 0);
    return linked.length > 0 ? linked : pieces;
  }
}
