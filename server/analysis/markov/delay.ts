// The search delay of the dissertation's section 5.6, as a multiple of one message's mean delay.
// Messages follow one another, and their delays are independent and exponential.
import { meanOf, type Shares, varianceOf } from './shares.ts';

export interface Delay {
  readonly mean: number;
  /** The coefficient of variation. 0 where no lookup takes any time. */
  readonly variation: number;
  /** The share of lookups that take no longer. */
  shareWithin(delay: number): number;
}

/** A query that has left its origin needs one more message, for the answer. */
export function withAnswer([local, ...remote]: Shares): Shares {
  return [local, 0, ...remote];
}

function variationOf(mean: number, variance: number): number {
  return mean === 0 ? 0 : Math.sqrt(variance) / mean;
}

/** A mixture of Erlang distributions, one for each number of messages. */
export function delayOfMessages(messages: Shares): Delay {
  const mean = meanOf(messages);
  return {
    mean,
    variation: variationOf(mean, mean + varianceOf(messages)),
    shareWithin(delay): number {
      // The number of messages that fit into a time is Poisson.
      let [exactly, atLeast, within] = [Math.exp(-delay), 1, 0];
      for (const [count, share] of messages.entries()) {
        within += share * Math.max(atLeast, 0);
        atLeast -= exactly;
        exactly *= delay / (count + 1);
      }
      return within;
    },
  };
}

export function delayOfSample(delays: readonly number[]): Delay {
  const mean = delays.reduce((sum, delay) => sum + delay, 0) / delays.length;
  const variance = delays.reduce((sum, delay) => sum + (delay - mean) ** 2, 0) / delays.length;
  return {
    mean,
    variation: variationOf(mean, variance),
    shareWithin: (most) => delays.filter((delay) => delay <= most).length / delays.length,
  };
}
