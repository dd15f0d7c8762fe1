import { effect } from '@preact/signals';

/**
 * Draws at the next frame, and again after any signal that it read has changed: once a frame at
 * most, however many changes there are. Returns how to stop.
 * @param draw Returns whether it wants the next frame in any case.
 * @param restMs How long a change waits after the last drawing.
 */
export function drawOnChange(draw: () => boolean, restMs = 0): () => void {
  let request = requestAnimationFrame(frame);
  let stopWatching = (): void => {};
  let restsUntilMs = -Infinity;

  function frame(nowMs: number): void {
    if (nowMs < restsUntilMs) {
      request = requestAnimationFrame(frame);
      return;
    }

    let hasDrawn = false;
    stopWatching();
    // The second run reads nothing, so there is no third.
    stopWatching = effect(() => {
      if (!hasDrawn) {
        hasDrawn = true;
        const goesOn = draw();
        restsUntilMs = goesOn ? nowMs : nowMs + restMs;
        if (!goesOn) return;
      }
      cancelAnimationFrame(request);
      request = requestAnimationFrame(frame);
    });
  }

  return () => {
    cancelAnimationFrame(request);
    stopWatching();
  };
}
