import { gunzipSync } from 'node:zlib';
import { ByteReader } from '../journal/bytes.ts';
import type { Field } from '../journal/shelf.ts';

/** A subject's entries in order: their positions, and where in the bytes their fields lie. */
interface History {
  readonly positions: number[];
  readonly offsets: number[];
}

/** A subject's fields at one position. Their values are read only when they are asked for. */
export class Fields {
  readonly #reader: ByteReader;
  readonly #offsets: ReadonlyMap<Field, number>;

  constructor(reader: ByteReader, offsets: ReadonlyMap<Field, number>) {
    this.#reader = reader;
    this.#offsets = offsets;
  }

  /** The caller vouches for the type: it is what the same field was written with. */
  get<Value>(field: Field): Value | undefined {
    const offset = this.#offsets.get(field);
    if (offset === undefined) return undefined;
    this.#reader.offset = offset;
    return this.#reader.read();
  }

  names(): string[] {
    return [...this.#offsets.keys()].filter((field) => typeof field === 'string');
  }

  numbers(): number[] {
    return [...this.#offsets.keys()].filter((field) => typeof field === 'number');
  }
}

/** A volume that has been inflated and indexed. As objects it would take ten times the memory. */
export class OpenVolume {
  readonly byteLength: number;
  readonly #reader: ByteReader;
  readonly #histories = new Map<number, History>();

  /** With no entries, it stands for the time before a shelf's first volume. */
  constructor(start: number, entries: Uint8Array | null) {
    const bytes = entries ? gunzipSync(entries) : Buffer.alloc(0);
    const reader = new ByteReader(bytes);
    this.byteLength = bytes.length;
    this.#reader = reader;

    for (let position = start; !reader.isAtEnd; ) {
      position += reader.read<number>();
      const { positions, offsets } = this.#historyOf(reader.read());
      positions.push(position);
      offsets.push(reader.offset);
      reader.skip();
      reader.skip();
    }
  }

  subjects(): number[] {
    return [...this.#histories.keys()];
  }

  fieldsAt(subject: number, position: number): Fields {
    const reader = this.#reader;
    const { positions = [], offsets = [] } = this.#histories.get(subject) ?? {};
    const values = new Map<Field, number>();

    for (let index = 0; positions[index] <= position; index++) {
      reader.offset = offsets[index];
      const field = reader.read<Field | null>();
      if (field === null) values.clear();
      else if (reader.isAtNull) values.delete(field);
      else values.set(field, reader.offset);
    }
    return new Fields(reader, values);
  }

  nextChange(subject: number, position: number): number | undefined {
    return this.#histories.get(subject)?.positions.find((later) => later > position);
  }

  #historyOf(subject: number): History {
    let history = this.#histories.get(subject);
    if (!history) {
      history = { positions: [], offsets: [] };
      this.#histories.set(subject, history);
    }
    return history;
  }
}
