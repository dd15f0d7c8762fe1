import { gunzipSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { ByteReader } from '../journal/bytes.ts';
import type { Field } from '../journal/shelf.ts';

/** For all the runs that a thread has open. Decoded, they take some twenty times as much. */
const MOST_BYTES_KEPT = 5_000_000;

/** Where a finished run's journal is kept. */
export interface VolumeSource {
  /** In rising order. */
  startsOn(shelf: string): readonly number[];
  entriesOf(shelf: string, start: number): Uint8Array;
}

type JournalEntry = readonly [position: number, field: Field | null, value: unknown];

/** Each subject's entries, in order. */
type Histories = ReadonlyMap<number, readonly JournalEntry[]>;

const decoded = new LRUCache<object, Histories>({ maxSize: MOST_BYTES_KEPT });

/** A subject's fields at one position. */
export class Fields {
  readonly #values = new Map<Field, unknown>();

  constructor(history: readonly JournalEntry[], position: number) {
    for (const [from, field, value] of history) {
      if (from > position) break;
      if (field === null) this.#values.clear();
      else if (value === null) this.#values.delete(field);
      else this.#values.set(field, value);
    }
  }

  /** The caller vouches for the type: it is what the same field was written with. */
  get<Value>(field: Field): Value | undefined {
    return this.#values.get(field) as Value | undefined;
  }

  names(): string[] {
    return [...this.#values.keys()].filter((field) => typeof field === 'string');
  }

  numbers(): number[] {
    return [...this.#values.keys()].filter((field) => typeof field === 'number');
  }
}

/** Reads a journal at any position, for the cost of one volume. */
export class Archive {
  readonly #source: VolumeSource;
  readonly #shelves = new Map<string, readonly { readonly start: number }[]>();

  constructor(source: VolumeSource) {
    this.#source = source;
  }

  fieldsAt(shelf: string, subject: number, position: number): Fields {
    return new Fields(this.#historiesAt(shelf, position).get(subject) ?? [], position);
  }

  /** Those that have no fields then may be among them. */
  subjectsAt(shelf: string, position: number): [subject: number, fields: Fields][] {
    return Array.from(this.#historiesAt(shelf, position), ([subject, history]) => {
      return [subject, new Fields(history, position)];
    });
  }

  /** The first later position at which a subject may be different; infinite if there is none. */
  nextChange(shelf: string, subject: number, position: number): number {
    const history = this.#historiesAt(shelf, position).get(subject);
    const entry = history?.find(([from]) => from > position);
    return (
      entry?.[0] ?? this.#volumesOn(shelf).find(({ start }) => start > position)?.start ?? Infinity
    );
  }

  #volumesOn(shelf: string): readonly { readonly start: number }[] {
    const volumes =
      this.#shelves.get(shelf) ?? this.#source.startsOn(shelf).map((start) => ({ start }));
    this.#shelves.set(shelf, volumes);
    return volumes;
  }

  #historiesAt(shelf: string, position: number): Histories {
    const volume = this.#volumesOn(shelf).findLast(({ start }) => start <= position);
    if (!volume) return new Map();
    const kept = decoded.get(volume);
    if (kept) return kept;

    const bytes = gunzipSync(this.#source.entriesOf(shelf, volume.start));
    const histories = historiesOf(new ByteReader(bytes), volume.start);
    // One that is too large for the cache still has to last for the question that needs it.
    const size = Math.min(1 + bytes.length, MOST_BYTES_KEPT / 2);
    decoded.set(volume, histories, { size });
    return histories;
  }
}

function historiesOf(reader: ByteReader, start: number): Histories {
  const histories = new Map<number, JournalEntry[]>();
  let position = start;
  while (!reader.isAtEnd) {
    position += reader.read<number>();
    const subject = reader.read<number>();
    const entry: JournalEntry = [position, reader.read(), reader.read()];

    const history = histories.get(subject);
    if (history) history.push(entry);
    else histories.set(subject, [entry]);
  }
  return histories;
}
