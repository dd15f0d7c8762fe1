import type { Seat } from './port.ts';

const PAUSE_MS = 5000;

/**
 * Runs an action at once, and then no more than once per pause. Repairs send messages, and lost
 * messages cause repairs: without a limit, even moderate loss would feed on itself.
 */
export function throttled(seat: Seat, action: () => void): () => void {
  let isPausing = false;
  let isDue = false;

  const run = (): void => {
    isDue = isPausing;
    if (isPausing) return;
    isPausing = true;
    seat.after(PAUSE_MS, () => {
      isPausing = false;
      if (isDue) run();
    });
    action();
  };
  return run;
}
