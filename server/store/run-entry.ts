import type { TimeSpan } from '../common/time.ts';

export const RUN_STATUSES = ['queued', 'running', 'done', 'failed', 'cancelled'] as const;

export interface RunEntry extends TimeSpan {
  readonly id: number;
  readonly name: string;
  readonly status: (typeof RUN_STATUSES)[number];
  /** From 0 to 1. */
  readonly progress: number;
  /** Why it failed. */
  readonly error: string | null;
  readonly createdMs: number;
  readonly satelliteCount: number;
  /** The run that this is a what-if of, for as long as that one is kept. */
  readonly parentId: number | null;
  /** The moment at which a what-if departs from its parent. */
  readonly branchMs: number | null;
}

export interface RunFilter {
  readonly status?: RunEntry['status'] | undefined;
  readonly parentId?: number | undefined;
}

export const UNFINISHED = `status IN ('queued', 'running')`;
/** A deleted run keeps its row until all its others are gone. */
export const KEPT = `status != 'deleted'`;

/** `unwritten_failure` is defined by `Failures`. */
export const SELECT_RUNS = `
  SELECT * FROM (
    SELECT id, name, iif(failure IS NULL, status, 'failed') AS status, progress,
      coalesce(failure, error) AS error, created_ms AS createdMs, from_ms AS fromMs, to_ms AS toMs,
      satellite_count AS satelliteCount, parent_id AS parentId, branch_ms AS branchMs
    FROM (SELECT *, iif(${UNFINISHED}, unwritten_failure(id), NULL) AS failure FROM runs)
  ) WHERE ${KEPT}`;

export function isUnfinished({ status }: { readonly status: RunEntry['status'] | null }): boolean {
  return status === 'queued' || status === 'running';
}

export function describeNotDone({ id, status, error }: RunEntry): string {
  const state = error === null ? `it is ${status}` : `it failed: ${error}`;
  return `run ${id} has no recording, as ${state}`;
}
