import { wholeRingOf } from '../../server/api/stream/frame-codec.ts';
import type { RunDescription } from '../../server/api/stream/protocol.ts';
import type { TimeSpan } from '../../server/common/time.ts';

/** A run's description, with what the page keeps looking up in it. */
export class Run {
  readonly description: RunDescription;
  readonly span: TimeSpan;
  /** Each satellite's successor if all are on the main chord. */
  readonly wholeRing: ReadonlyMap<string, string>;
  readonly #indexByAddress: ReadonlyMap<string, number>;

  constructor(description: RunDescription) {
    this.description = description;
    this.span = { fromMs: Date.parse(description.from), toMs: Date.parse(description.to) };
    this.wholeRing = wholeRingOf(description.satellites);
    this.#indexByAddress = new Map(
      description.satellites.map(({ id }, index) => [String(id), index]),
    );
  }

  /** Its last instant counts. */
  covers(timeMs: number): boolean {
    return timeMs >= this.span.fromMs && timeMs <= this.span.toMs;
  }

  /** A satellite's place in the frames; undefined for a gateway. */
  satelliteIndexOf(node: string | number): number | undefined {
    return this.#indexByAddress.get(String(node));
  }

  /** What a person would call a satellite or a gateway. */
  nameOf(node: string | number): string {
    const index = this.satelliteIndexOf(node);
    if (index === undefined) return String(node);
    return this.description.satellites[index].name ?? `No. ${node}`;
  }
}
