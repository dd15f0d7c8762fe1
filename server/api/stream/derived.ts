import type { Recording } from '../../store/recording.ts';
import { atOnce, inTurns, SharedWork, type Steps } from './turns.ts';

/** Something that is worked out once for each recording, and kept for as long as that is. */
export class Derived<Result> {
  readonly #derive: (recording: Recording) => Steps<Result>;
  readonly #kept = new WeakMap<Recording, SharedWork<Result>>();

  constructor(derive: (recording: Recording) => Steps<Result>) {
    this.#derive = derive;
  }

  inSteps(recording: Recording): Steps<Result> {
    const work = this.#kept.get(recording) ?? new SharedWork(() => this.#derive(recording));
    this.#kept.set(recording, work);
    return work.result();
  }

  /** Await this before `of`, or a large run holds up every other request the first time. */
  async prepare(recording: Recording): Promise<void> {
    const steps = this.inSteps(recording);
    if (!steps.next().done) await inTurns(steps, () => true);
  }

  of(recording: Recording): Result {
    return atOnce(this.inSteps(recording));
  }
}
