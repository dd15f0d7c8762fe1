import { formatTime, MINUTE_MS, SECOND_MS } from '../../common/time.ts';
import type { Segment } from './protocol.ts';
import type { StreamedRun } from './streamed-run.ts';

/** A segment lasts at least this long on the viewer's screen. */
const SEGMENT_VIEWING_MS = SECOND_MS;
const LONGEST_STEP_MS = 4 * MINUTE_MS;

/** One frame for each second of viewing, for as long as a cubic can follow a low orbit. */
function frameStepMs(speed: number): number {
  const minutes = Math.ceil((speed * SECOND_MS) / MINUTE_MS);
  return Math.min(minutes * MINUTE_MS, LONGEST_STEP_MS);
}

interface Watch {
  readonly watchId: number;
  readonly timeMs: number;
  readonly speed: number;
}

/** The rest of a run from a time on. Nothing is computed until it is asked for. */
export function* segmentsOf(run: StreamedRun, watch: Watch): Generator<Segment, void> {
  const { span } = run.recording;
  const stepMs = frameStepMs(watch.speed);
  const stepsPerSegment = Math.ceil((watch.speed * SEGMENT_VIEWING_MS) / stepMs);

  // Frames lie on a grid fixed to the run, so that a seek and a play give the same positions.
  let edgeMs = watch.timeMs - ((watch.timeMs - span.fromMs) % stepMs);
  let frameMs = edgeMs - stepMs;
  let fromMs = watch.timeMs;

  do {
    edgeMs += stepsPerSegment * stepMs;
    const toMs = Math.min(edgeMs, span.toMs);
    const frames: Uint8Array[] = [];
    for (; frameMs <= edgeMs + stepMs; frameMs += stepMs) frames.push(run.frameAt(frameMs));

    yield {
      watchId: watch.watchId,
      from: formatTime(fromMs),
      to: formatTime(toMs),
      state: fromMs === watch.timeMs ? run.stateAt(fromMs) : null,
      events: run.eventsBetween(fromMs, toMs),
      frames,
    };
    fromMs = toMs;
  } while (fromMs < span.toMs);
}
