import { LRUCache } from 'lru-cache';
import { type Fields, OpenVolume } from './open-volume.ts';

/** For all the runs that a thread has open. A search round a large main chord needs half of it. */
const MOST_BYTES_KEPT = 48_000_000;

/** Where a finished run's journal is kept. */
export interface VolumeSource {
  /** In rising order. */
  startsOn(shelf: string): readonly number[];
  entriesOf(shelf: string, start: number): Uint8Array;
}

interface Listing {
  readonly start: number;
}

const NO_VOLUME = new OpenVolume(0, null);

const openVolumes = new LRUCache<Listing, OpenVolume>({
  maxSize: MOST_BYTES_KEPT,
  // One that is too large for the cache still has to last for the question that needs it.
  sizeCalculation: ({ byteLength }): number => Math.min(1 + byteLength, MOST_BYTES_KEPT / 2),
});

/** Reads a journal at any position, for the cost of one volume. */
export class Archive {
  readonly #source: VolumeSource;
  readonly #shelves = new Map<string, readonly Listing[]>();

  constructor(source: VolumeSource) {
    this.#source = source;
  }

  fieldsAt(shelf: string, subject: number, position: number): Fields {
    return this.#volumeAt(shelf, position).fieldsAt(subject, position);
  }

  /** Of every subject on a shelf. */
  allFieldsAt(shelf: string, position: number): Fields[] {
    const volume = this.#volumeAt(shelf, position);
    return volume.subjects().map((subject) => volume.fieldsAt(subject, position));
  }

  /** The first later position at which a subject may be different; infinite if there is none. */
  nextChange(shelf: string, subject: number, position: number): number {
    const inVolume = this.#volumeAt(shelf, position).nextChange(subject, position);
    const nextVolume = this.#listingsOf(shelf).find(({ start }) => start > position);
    return inVolume ?? nextVolume?.start ?? Infinity;
  }

  #listingsOf(shelf: string): readonly Listing[] {
    const listings =
      this.#shelves.get(shelf) ?? this.#source.startsOn(shelf).map((start) => ({ start }));
    this.#shelves.set(shelf, listings);
    return listings;
  }

  #volumeAt(shelf: string, position: number): OpenVolume {
    const listing = this.#listingsOf(shelf).findLast(({ start }) => start <= position);
    if (!listing) return NO_VOLUME;
    const kept = openVolumes.get(listing);
    if (kept) return kept;

    const volume = new OpenVolume(listing.start, this.#source.entriesOf(shelf, listing.start));
    openVolumes.set(listing, volume);
    return volume;
  }
}
