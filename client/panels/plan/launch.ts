import { signal } from '@preact/signals';
import type { RunView } from '../../../server/api/routes/planning/run-view.ts';
import { messageOf } from '../../../server/common/errors.ts';
import { apiUrl, callApi } from '../../state/api.ts';

const POLL_MS = 400;
/** A server that is restarting is waited for. */
const MOST_FAILED_POLLS = 25;

export function cancelRun(runId: number): Promise<RunView> {
  return callApi(apiUrl(`/runs/${runId}/cancel`), { method: 'POST' });
}

export function isUnfinished({ status }: RunView): boolean {
  return status === 'queued' || status === 'running';
}

/** A run that this page has asked for, and is waiting to open. */
export class Launch {
  readonly title: string;
  /** Null until the server has taken it. */
  readonly run = signal<RunView | null>(null);
  readonly error = signal<string | null>(null);
  readonly isCancelling = signal(false);

  constructor(title: string) {
    this.title = title;
  }

  /** The finished run. Null if it failed, was cancelled, or is no longer wanted. */
  async follow(accepted: RunView, isWanted: () => boolean): Promise<RunView | null> {
    let run = accepted;
    let failedPolls = 0;

    // A cancellation is seen through even if nobody is looking any more.
    while (isUnfinished(run) && (isWanted() || this.isCancelling.value)) {
      this.run.value = run;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      try {
        run = await callApi<RunView>(apiUrl(`/runs/${run.id}`));
        if (this.isCancelling.value && isUnfinished(run)) run = await cancelRun(run.id);
        failedPolls = 0;
      } catch (error) {
        if (++failedPolls < MOST_FAILED_POLLS) continue;
        this.error.value = `Lost track of run ${run.id}: ${messageOf(error)}`;
        return null;
      }
    }

    if (run.status === 'failed') this.error.value = `Run ${run.id} failed: ${run.error}`;
    return run.status === 'done' && isWanted() && !this.isCancelling.value ? run : null;
  }
}

export const launch = signal<Launch | null>(null);

export function isLaunching(): boolean {
  return launch.value?.error.value === null;
}

/** Whatever goes wrong stays in the launch, to be seen after the panel that asked has closed. */
export async function launchRun(
  title: string,
  request: Promise<RunView>,
  open: (run: RunView) => void,
): Promise<void> {
  const own = new Launch(title);
  const isWanted = (): boolean => launch.value === own;
  launch.value = own;

  try {
    const run = await own.follow(await request, isWanted);
    if (run) open(run);
  } catch (error) {
    own.error.value = messageOf(error);
  } finally {
    if (isWanted() && own.error.value === null) launch.value = null;
  }
}
