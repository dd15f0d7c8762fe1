import { constants, gzipSync } from 'node:zlib';

const FIRST_BUFFER_BYTES = 256;
/** Text is compressed in pieces of this size, so that little of it is ever in memory. */
const PIECE_BYTES = 16_384;
const MOST_BYTES_PER_CHARACTER = 3;
/** A volume ends once its changes number this many, and so many times those that it opened with. */
const FEWEST_CHANGES = 2000;
const CHANGES_PER_OPENING_ENTRY = 2;

export type Field = number | string;

/**
 * So far after the entry before it, a field of a subject takes a value. A null value removes the
 * field, and a null field all of the subject's.
 */
export type JournalEntry = [step: number, subject: number, field: Field | null, value: unknown];

/** A stretch of one shelf. It opens with all that holds at its start, so it can be read alone. */
export interface Volume {
  readonly shelf: string;
  readonly start: number;
  /** Gzip of its entries as JSON, each followed by a comma. */
  readonly entries: Uint8Array;
}

export interface Author {
  /** Writes again all that it has written and that still holds. */
  restate(): void;
}

/** The changes to a few subjects, in order. Most shelves count in milliseconds. */
export class Shelf {
  readonly authors = new Set<Author>();
  readonly #name: string;
  readonly #position: () => number;
  readonly #volumes: { start: number; pieces: Uint8Array[] }[] = [];
  #buffer = Buffer.allocUnsafeSlow(FIRST_BUFFER_BYTES);
  #bufferedBytes = 0;
  #start = Number.NaN;
  #latest = Number.NaN;
  #openingEntries = 0;
  #changes = 0;

  /** @param position A whole number that never falls. */
  constructor(name: string, position: () => number) {
    this.#name = name;
    this.#position = position;
  }

  write(subject: number, field: Field | null, value: unknown): void {
    const position = this.#position();
    if (this.#volumes.length === 0) this.#openVolume(position);

    const entry: JournalEntry = [position - this.#latest, subject, field, value];
    this.#append(`${JSON.stringify(entry)},`);
    this.#latest = position;
    if (position === this.#start) this.#openingEntries++;
    else this.#changes++;

    if (this.#changes < FEWEST_CHANGES) return;
    if (this.#changes < CHANGES_PER_OPENING_ENTRY * this.#openingEntries) return;
    this.#openVolume(position);
    for (const author of this.authors) author.restate();
  }

  volumes(): Volume[] {
    this.#compress();
    return this.#volumes.map(({ start, pieces }) => {
      return { shelf: this.#name, start, entries: Buffer.concat(pieces) };
    });
  }

  #openVolume(start: number): void {
    this.#compress();
    this.#volumes.push({ start, pieces: [] });
    this.#start = start;
    this.#latest = start;
    this.#openingEntries = 0;
    this.#changes = 0;
  }

  #append(text: string): void {
    const mostBytes = MOST_BYTES_PER_CHARACTER * text.length;
    if (this.#bufferedBytes + mostBytes > PIECE_BYTES) this.#compress();

    const neededBytes = this.#bufferedBytes + mostBytes;
    if (neededBytes > this.#buffer.length) {
      const larger = Buffer.allocUnsafeSlow(2 ** Math.ceil(Math.log2(neededBytes)));
      this.#buffer.copy(larger);
      this.#buffer = larger;
    }
    this.#bufferedBytes += this.#buffer.write(text, this.#bufferedBytes);
  }

  #compress(): void {
    if (this.#bufferedBytes === 0) return;
    const text = this.#buffer.subarray(0, this.#bufferedBytes);
    // Copied, because zlib hands back a view of a far larger buffer.
    const piece = new Uint8Array(gzipSync(text, { level: constants.Z_BEST_SPEED }));
    this.#volumes.at(-1)?.pieces.push(piece);
    this.#bufferedBytes = 0;
  }
}
