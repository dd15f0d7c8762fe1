import type { Recording } from '../../store/recording.ts';
import { MissingRunError } from './problems.ts';
import { StreamedRun } from './streamed-run.ts';

export interface RunSource {
  /** Null unless the run exists and is finished. */
  open(runId: number): Recording | null;
  defaultRunId(): number | null;
}

/** Keeps a run for as long as its recording is open, since preparing it takes a while. */
export class RunCache {
  readonly #source: RunSource;
  readonly #runs = new WeakMap<Recording, StreamedRun>();

  constructor(source: RunSource) {
    this.#source = source;
  }

  /** @param wantedId Undefined for the server's default run. */
  get(wantedId: number | undefined): StreamedRun {
    const runId = wantedId ?? this.#source.defaultRunId();
    if (runId === null) throw new MissingRunError('no-run', 'No run has finished yet.');

    // Asked every time, because the run may have been deleted.
    const recording = this.#source.open(runId);
    if (!recording) {
      throw new MissingRunError('unknown-run', `There is no finished run ${runId}.`);
    }

    const run = this.#runs.get(recording) ?? new StreamedRun(recording);
    this.#runs.set(recording, run);
    return run;
  }
}
