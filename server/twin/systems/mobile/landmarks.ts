import { firstIndexFrom, inIdOrder } from '../../../chord/ring.ts';
import { slotOf } from '../../names.ts';
import type { Stage } from '../system.ts';

/** How a landmark fared with the pings of one round. */
interface Standing {
  answers: number;
  /** The slots of those whose pings were lost. */
  readonly missedBy: Set<number>;
}

/** Which nodes are the landmarks, by slot. */
export class Landmarks {
  replacements = 0;
  readonly #stage: Stage;
  #standings: Map<number, Standing>;

  constructor(stage: Stage, count: number) {
    this.#stage = stage;
    this.#standings = standingsOf(Array.from({ length: count }, (_, slot) => slot));
  }

  slots(): number[] {
    return [...this.#standings.keys()];
  }

  has(slot: number): boolean {
    return this.#standings.has(slot);
  }

  answered(landmark: number): void {
    const standing = this.#standings.get(landmark);
    if (standing) standing.answers++;
  }

  missed(landmark: number, by: number): void {
    this.#standings.get(landmark)?.missedBy.add(by);
  }

  /**
   * One that most nodes could not reach gives way to the next of those on the ring.
   * @returns The new ones.
   */
  closeRound(): number[] {
    const slots = new Set(this.slots());
    const heirs: number[] = [];
    const mostAnswers = Math.max(...Array.from(this.#standings.values(), ({ answers }) => answers));
    for (const [slot, { answers, missedBy }] of this.#standings) {
      const candidates = [...missedBy].filter((each) => !slots.has(each));
      // In a field that is in pieces every landmark is missed by most, and another would be too.
      const hasFailed = missedBy.size > answers && 2 * answers <= mostAnswers;
      const heir = hasFailed ? this.#nextOnRing(slot, candidates) : undefined;
      if (heir === undefined) continue;
      slots.delete(slot);
      slots.add(heir);
      heirs.push(heir);
    }
    this.#standings = standingsOf([...slots]);
    this.replacements += heirs.length;
    return heirs;
  }

  #nextOnRing(slot: number, candidates: readonly number[]): number | undefined {
    const { world, subChord } = this.#stage;
    const up = candidates
      .map((each) => subChord.gateways[each])
      .filter((each) => world.gateways.has(each));
    const peers = inIdOrder(up.map((address) => world.identities.peerOf(address)));
    const next = peers.at(firstIndexFrom(peers, world.identities.idOf(subChord.gateways[slot])));
    return next && slotOf(next.address);
  }
}

function standingsOf(slots: readonly number[]): Map<number, Standing> {
  return new Map(slots.map((slot) => [slot, { answers: 0, missedBy: new Set() }]));
}
