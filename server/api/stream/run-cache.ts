import { LRUCache } from 'lru-cache';
import type { Recording } from '../../store/recording.ts';
import { MissingRunError } from './problems.ts';
import { StreamedRun } from './streamed-run.ts';

const KEPT_RUNS = 4;

export interface RunSource {
  /** Null unless the run exists and is finished. */
  open(runId: number): Recording | null;
  defaultRunId(): number | null;
}

/** Keeps the runs that were asked for last, since preparing one reads all its handoffs. */
export class RunCache {
  readonly #source: RunSource;
  readonly #runs = new LRUCache<number, StreamedRun>({ max: KEPT_RUNS });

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
      this.#runs.delete(runId);
      throw new MissingRunError('unknown-run', `There is no finished run ${runId}.`);
    }

    const run = this.#runs.get(runId) ?? new StreamedRun(recording);
    this.#runs.set(runId, run);
    return run;
  }
}
