import { formatTime, MINUTE_MS } from '../../common/time.ts';
import type { Recording } from '../../store/recording.ts';
import type { Address, RingLink } from '../../twin/run-result.ts';
import { readInPieces } from './pieces.ts';
import type { RingEvent } from './protocol.ts';
import { Timeline } from './timeline.ts';
import { atOnce, type Steps } from './turns.ts';

const SURVEY_STEP_MS = 5 * MINUTE_MS;
/** A state is kept once this many times its own size has changed, which bounds the memory. */
const CHANGES_PER_KEPT_LINK = 3;

/** By sub-chord. Of the main chord, only how it differs from the whole ring. */
type Rings = Map<string | null, Map<Address, Address | null>>;

function copyOf(rings: Rings): Rings {
  return new Map(Array.from(rings, ([subChord, links]) => [subChord, new Map(links)]));
}

function sizeOf(rings: Rings): number {
  return [...rings.values()].reduce((sum, links) => sum + links.size, 0);
}

/** Up to and including `untilMs`. */
export function ringLinksBetween(
  recording: Recording,
  afterMs: number,
  untilMs: number,
): Steps<RingLink[]> {
  const span = { fromMs: afterMs + 1, toMs: untilMs + 1 };
  return readInPieces(span, (piece) => recording.ringLinksIn(piece));
}

/**
 * Every ring at any time. The recording's own answer lists the whole main chord, which takes longer
 * than the rest of a seek, so a survey in the background keeps small states to start from.
 */
export class RingStates {
  readonly #recording: Recording;
  readonly #wholeRing: ReadonlyMap<Address, Address>;
  readonly #kept: { readonly timeMs: number; readonly rings: Rings }[] = [];
  #surveyedUntilMs = Number.NEGATIVE_INFINITY;

  constructor(recording: Recording, wholeRing: ReadonlyMap<Address, Address>) {
    this.#recording = recording;
    this.#wholeRing = wholeRing;
  }

  *at(timeMs: number): Steps<RingEvent[]> {
    const rings =
      timeMs <= this.#surveyedUntilMs ? yield* this.#fromKept(timeMs) : this.#read(timeMs);
    const time = formatTime(timeMs);
    return Array.from(rings, ([subChord, links]) => ({ time, subChord, links: [...links] }));
  }

  /** @param pause Awaited between steps, each of which takes a moment only. */
  async survey(pause: () => Promise<unknown>): Promise<void> {
    const { fromMs, toMs } = this.#recording.span;
    await pause();
    const rings = this.#read(fromMs);
    let changesSinceKept = Number.POSITIVE_INFINITY;

    for (let timeMs = fromMs; timeMs < toMs; timeMs += SURVEY_STEP_MS) {
      if (changesSinceKept > CHANGES_PER_KEPT_LINK * sizeOf(rings)) {
        this.#kept.push({ timeMs, rings: copyOf(rings) });
        changesSinceKept = 0;
      }
      const links = atOnce(ringLinksBetween(this.#recording, timeMs, timeMs + SURVEY_STEP_MS));
      this.#apply(rings, links);
      changesSinceKept += links.length;
      this.#surveyedUntilMs = timeMs + SURVEY_STEP_MS;
      await pause();
    }
  }

  *#fromKept(timeMs: number): Steps<Rings> {
    const kept = this.#kept[new Timeline(this.#kept).countUntil(timeMs) - 1];
    const rings = copyOf(kept.rings);
    this.#apply(rings, yield* ringLinksBetween(this.#recording, kept.timeMs, timeMs));
    return rings;
  }

  #read(timeMs: number): Rings {
    const allAbsent = new Map(Array.from(this.#wholeRing.keys(), (node) => [node, null]));
    const rings: Rings = new Map([[null, allAbsent]]);
    this.#apply(rings, this.#recording.ringLinksAt(timeMs));
    return rings;
  }

  #apply(rings: Rings, changes: readonly RingLink[]): void {
    for (const { subChord, node, successor } of changes) {
      const links = rings.get(subChord) ?? new Map();
      const unsaid = subChord === null ? (this.#wholeRing.get(node) ?? null) : null;
      if (successor === unsaid) links.delete(node);
      else links.set(node, successor);

      if (links.size === 0) rings.delete(subChord);
      else rings.set(subChord, links);
    }
  }
}
