import { constants, gzipSync } from 'node:zlib';
import { ByteWriter } from './bytes.ts';

/** Entries are compressed in pieces of this size, so that few are ever in memory as they are. */
const PIECE_BYTES = 15_000;
/** A volume ends once its changes number this many, and so many times those that it opened with. */
const FEWEST_CHANGES = 2000;
const CHANGES_PER_OPENING_ENTRY = 4;

export type Field = number | string;

/** A stretch of one shelf. It opens with all that holds at its start, so it can be read alone. */
export interface Volume {
  readonly shelf: string;
  readonly start: number;
  /** Gzip of four values each: how far it is after the one before, a subject, a field and a value. */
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
  readonly #closed: Volume[] = [];

  // The open volume.
  readonly #writer = new ByteWriter();
  #pieces: Uint8Array[] = [];
  #start: number | null = null;
  #latest = 0;
  #openingEntries = 0;
  #changes = 0;

  /** @param position A whole number that never falls. */
  constructor(name: string, position: () => number) {
    this.#name = name;
    this.#position = position;
  }

  /** A null value removes the field, and a null field all of the subject's. */
  write(subject: number, field: Field | null, value: unknown): void {
    const position = this.#position();
    if (this.#start === null) this.#open(position);

    const writer = this.#writer;
    writer.writeNumber(position - this.#latest);
    writer.writeNumber(subject);
    writer.write(field);
    writer.write(value);
    if (writer.length >= PIECE_BYTES) this.#compress();

    this.#latest = position;
    if (position === this.#start) this.#openingEntries++;
    else this.#changes++;

    const mostChanges = Math.max(FEWEST_CHANGES, CHANGES_PER_OPENING_ENTRY * this.#openingEntries);
    if (this.#changes >= mostChanges) this.#turnOver(position);
  }

  /** Those written so far. */
  volumes(): Volume[] {
    if (this.#start === null) return [];
    this.#compress();
    const entries = Buffer.concat(this.#pieces);
    this.#pieces = [entries];
    return [...this.#closed, { shelf: this.#name, start: this.#start, entries }];
  }

  #turnOver(position: number): void {
    this.#closed.push(...this.volumes().slice(-1));
    this.#open(position);
    for (const author of this.authors) author.restate();
  }

  #open(start: number): void {
    this.#pieces = [];
    this.#start = start;
    this.#latest = start;
    this.#openingEntries = 0;
    this.#changes = 0;
  }

  #compress(): void {
    if (this.#writer.length === 0) return;
    const piece = gzipSync(this.#writer.take(), { level: constants.Z_BEST_SPEED });
    // Copied, because zlib hands back a view of a far larger buffer.
    this.#pieces.push(new Uint8Array(piece));
  }
}
