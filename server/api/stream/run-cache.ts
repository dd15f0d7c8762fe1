import type { Recording } from '../../store/recording.ts';
import { MissingRunError } from './problems.ts';
import { StreamedRun } from './streamed-run.ts';
import { SharedWork, type Steps } from './turns.ts';

export interface RunSource {
  /** Null unless the run exists and is finished. */
  open(runId: number): Recording | null;
  defaultRunId(): number | null;
}

/** Keeps a run for as long as its recording is open, since preparing it takes a while. */
export class RunCache {
  readonly #source: RunSource;
  readonly #runs = new WeakMap<Recording, SharedWork<StreamedRun>>();

  constructor(source: RunSource) {
    this.#source = source;
  }

  /** @param wantedId Undefined for the server's default run. */
  *get(wantedId: number | undefined): Steps<StreamedRun> {
    const runId = wantedId ?? this.#source.defaultRunId();
    if (runId === null) throw new MissingRunError('no-run', 'No run has finished yet.');

    const recording = this.open(runId);
    const work = this.#runs.get(recording) ?? new SharedWork(() => StreamedRun.prepare(recording));
    this.#runs.set(recording, work);

    const run = yield* work.result();
    this.open(runId);
    return run;
  }

  /** Ask after reading too: a run that was deleted meanwhile reads as one in which nothing happens. */
  open(runId: number): Recording {
    const recording = this.#source.open(runId);
    if (recording) return recording;
    throw new MissingRunError('unknown-run', `There is no finished run ${runId}.`);
  }
}
