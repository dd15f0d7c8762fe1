import { formatTime, SECOND_MS } from '../../common/time.ts';
import type { Segment } from './protocol.ts';
import type { StreamedRun } from './streamed-run.ts';
import type { Steps } from './turns.ts';

/** A segment lasts about this long on the viewer's screen, or else one frame step. */
const SEGMENT_VIEWING_MS = SECOND_MS;
/** socket.io takes up to ten binary attachments in a message. */
const MOST_STEPS = 8;

interface Watch {
  readonly watchId: number;
  readonly timeMs: number;
  readonly speed: number;
  readonly direction: 1 | -1;
}

/**
 * The run from a time on, or back to its start. Nothing is computed until it is asked for, and each
 * segment's steps must be taken before the next one's.
 */
export function* segmentsOf(run: StreamedRun, watch: Watch): Generator<Steps<Segment>, void> {
  const { watchId, timeMs, speed, direction } = watch;
  const { span } = run.recording;
  const { stepMs } = run.frames;
  const stepsPerSegment = Math.min(Math.ceil((speed * SEGMENT_VIEWING_MS) / stepMs), MOST_STEPS);
  const endMs = direction > 0 ? span.toMs : span.fromMs;

  // Frames lie on a grid fixed to the run, so that a seek and a play give the same positions.
  const timeOfStep = (step: number): number => span.fromMs + step * stepMs;
  const stepBehind = direction > 0 ? Math.floor : Math.ceil;
  let step = stepBehind((timeMs - span.fromMs) / stepMs);
  let reachedMs = timeMs;

  function* nextSegment(): Steps<Segment> {
    const isFirst = reachedMs === timeMs;
    const frames = isFirst ? [yield* run.frames.at(timeOfStep(step))] : [];
    // One step answers a seek soonest.
    const steps = isFirst ? 1 : stepsPerSegment;
    for (let taken = 0; taken < steps && direction * (endMs - timeOfStep(step)) > 0; taken++) {
      step += direction;
      frames.push(yield* run.frames.at(timeOfStep(step)));
    }

    const edgeMs = Math.min(timeOfStep(step), span.toMs);
    const [fromMs, toMs] = direction > 0 ? [reachedMs, edgeMs] : [edgeMs, reachedMs];
    reachedMs = edgeMs;
    return {
      watchId,
      from: formatTime(fromMs),
      to: formatTime(toMs),
      state: isFirst || direction < 0 ? yield* run.stateAt(fromMs) : null,
      events: yield* run.eventsBetween(fromMs, toMs),
      frames,
    };
  }

  do yield nextSegment();
  while (reachedMs !== endMs);
}
