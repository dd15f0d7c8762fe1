import { wholeRingOf } from '../../server/api/stream/frame-codec.ts';
import type { RunDescription } from '../../server/api/stream/protocol.ts';
import type { TimeSpan } from '../../server/common/time.ts';

function sharedNamesOf({ satellites }: RunDescription): Set<string | null> {
  const seen = new Set<string | null>();
  const shared = new Set<string | null>();
  for (const { name } of satellites) (seen.has(name) ? shared : seen).add(name);
  return shared;
}

/** A run's description, with what the page keeps looking up in it. */
export class Run {
  readonly description: RunDescription;
  readonly span: TimeSpan;
  /** Each satellite's successor if all are on the main chord. */
  readonly wholeRing: ReadonlyMap<string, string>;
  readonly #indexByAddress: ReadonlyMap<string, number>;
  readonly #sharedNames: ReadonlySet<string | null>;

  constructor(description: RunDescription) {
    this.description = description;
    this.span = { fromMs: Date.parse(description.from), toMs: Date.parse(description.to) };
    this.wholeRing = wholeRingOf(description.satellites);
    this.#indexByAddress = new Map(
      description.satellites.map(({ id }, index) => [String(id), index]),
    );
    this.#sharedNames = sharedNamesOf(description);
  }

  /** Its last instant counts. */
  covers(timeMs: number): boolean {
    return timeMs >= this.span.fromMs && timeMs <= this.span.toMs;
  }

  /** A satellite's place in the frames; undefined for a gateway. */
  satelliteIndexOf(node: string | number): number | undefined {
    return this.#indexByAddress.get(String(node));
  }

  /** What a person would call a satellite or a gateway. Namesakes get their numbers too. */
  nameOf(node: string | number): string {
    const index = this.satelliteIndexOf(node);
    if (index === undefined) return String(node);

    const { name } = this.description.satellites[index];
    if (name === null) return `No. ${node}`;
    return this.#sharedNames.has(name) ? `${name} (${node})` : name;
  }
}
