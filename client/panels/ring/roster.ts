import type { RunDescription } from '../../../server/api/stream/protocol.ts';
import { turnOfChordId, turnsBetween } from './geometry.ts';

export interface Seat {
  readonly subChord: string;
  /** In the order of its ring. */
  readonly index: number;
  readonly count: number;
  /** Of its id. Null in a wired sub-chord, whose gateways stand evenly. */
  readonly turn: number | null;
  readonly isTemporary: boolean;
}

/** Who can be on each ring of a run, and where. */
export class Roster {
  /** Of the main chord's nodes. */
  readonly turns: ReadonlyMap<string, number>;
  readonly seats: ReadonlyMap<string, Seat>;

  constructor({ satellites, subChords }: Pick<RunDescription, 'satellites' | 'subChords'>) {
    this.turns = new Map(satellites.map(({ id, chordId }) => [String(id), turnOfChordId(chordId)]));
    this.seats = new Map(
      subChords.flatMap(({ name: subChord, gateways, nodes }) =>
        gateways.map((address, index): [string, Seat] => {
          const node = nodes.at(index);
          const turn = node ? turnOfChordId(node.chordId) : null;
          const isTemporary = node?.temporary ?? false;
          return [address, { subChord, index, count: gateways.length, turn, isTemporary }];
        }),
      ),
    );
  }

  turnOf(node: string | number | null): number | undefined {
    return node === null ? undefined : this.turns.get(String(node));
  }

  nearestTo(turn: number): string | null {
    let nearest: string | null = null;
    let leastTurns = Infinity;
    for (const [node, nodeTurn] of this.turns) {
      const turns = Math.abs(turnsBetween(turn, nodeTurn));
      if (turns < leastTurns) [nearest, leastTurns] = [node, turns];
    }
    return nearest;
  }
}
