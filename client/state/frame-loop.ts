/** A hidden tab gets no frames. Its clock waits, and does not leap when the tab comes back. */
const LONGEST_FRAME_MS = 2000;

/** Calls back before each repaint with the real time since the last. Returns how to stop. */
export function onEveryFrame(callback: (elapsedMs: number) => void): () => void {
  let lastMs: number | null = null;
  let request = requestAnimationFrame(function frame(nowMs: number): void {
    request = requestAnimationFrame(frame);
    callback(Math.min(nowMs - (lastMs ?? nowMs), LONGEST_FRAME_MS));
    lastMs = nowMs;
  });
  return () => cancelAnimationFrame(request);
}
