import { chordIdOf } from '../common/chord-id.ts';

/** A place on a ring. */
export type Id = bigint;

/** Whether `id` lies in (from, to], clockwise. Equal ends mean the whole ring. */
export function inArc(id: Id, from: Id, to: Id): boolean {
  return from < to ? from < id && id <= to : from < id || id <= to;
}

/** Whether `id` lies in (from, to), clockwise. Equal ends mean all but that one place. */
export function between(id: Id, from: Id, to: Id): boolean {
  return from < to ? from < id && id < to : from < id || id < to;
}

/** The identifiers 0 to 2^bits − 1. */
export class IdSpace {
  readonly bits: number;
  readonly #powers: readonly bigint[];
  readonly #size: bigint;

  constructor(bits: number) {
    this.bits = bits;
    this.#powers = Array.from({ length: bits + 1 }, (_, power) => 1n << BigInt(power));
    this.#size = this.#powers[bits];
  }

  hash(name: string): Id {
    return BigInt(`0x${chordIdOf(name)}`) % this.#size;
  }

  /** id + 2^level: where a node's finger of that level starts. */
  ahead(id: Id, level: number): Id {
    return (id + this.#powers[level]) % this.#size;
  }

  /** id − 2^level: the node whose finger of that level would start at `id`. */
  behind(id: Id, level: number): Id {
    return (id + this.#size - this.#powers[level]) % this.#size;
  }

  /** The level whose interval, [from + 2^level, from + 2^(level + 1)), holds another id. */
  levelOf(from: Id, id: Id): number {
    const distance = id > from ? id - from : id + this.#size - from;
    const estimate = Math.floor(Math.log2(Number(distance)));
    // Doubles round up just below a power of two.
    return distance < this.#powers[estimate] ? estimate - 1 : estimate;
  }
}

export const SHA1_SPACE = new IdSpace(160);
