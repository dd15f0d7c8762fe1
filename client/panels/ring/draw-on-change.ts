import { effect } from '@preact/signals';

/**
 * Draws at the next frame, and again after any signal that it read has changed: once a frame at
 * most, however many changes there are. Returns how to stop.
 * @param draw Returns whether it wants the next frame in any case.
 */
export function drawOnChange(draw: () => boolean): () => void {
  let request = requestAnimationFrame(frame);
  let stopWatching = (): void => {};

  function frame(): void {
    let hasDrawn = false;
    stopWatching();
    // The second run reads nothing, so there is no third.
    stopWatching = effect(() => {
      const wantsFrame = hasDrawn || draw();
      hasDrawn = true;
      if (!wantsFrame) return;
      cancelAnimationFrame(request);
      request = requestAnimationFrame(frame);
    });
  }

  return () => {
    cancelAnimationFrame(request);
    stopWatching();
  };
}
