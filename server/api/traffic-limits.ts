import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { SECOND_MS } from '../common/time.ts';

export const RATE_WINDOW_S = 10;

export interface TrafficLimits {
  /** From one address. */
  readonly requestsPerWindow: number;
  /** From one viewer, not counting acknowledgements. */
  readonly messagesPerWindow: number;
  readonly viewers: number;
}

export const TRAFFIC_LIMITS: TrafficLimits = {
  requestsPerWindow: 2000,
  messagesPerWindow: 5000,
  viewers: 500,
};

/** Counts one more use, and answers how long the caller must wait: 0 while within the limit. */
export type RateCounter = (caller: string) => Promise<number>;

export function rateCounter(mostPerWindow: number): RateCounter {
  const limiter = new RateLimiterMemory({ points: mostPerWindow, duration: RATE_WINDOW_S });

  return async (caller): Promise<number> => {
    try {
      await limiter.consume(caller);
      return 0;
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      return Math.max(1, Math.ceil(refusal.msBeforeNext / SECOND_MS));
    }
  };
}
