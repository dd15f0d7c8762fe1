// What a sweep and its workers agree on. Everything that they exchange goes through Redis.
import { Redis } from 'ioredis';
import { InputError, messageOf } from '../../common/errors.ts';
import type { Scenario } from '../../twin/scenario.ts';
import { BUILD_DIGEST } from '../fingerprint.ts';

/** Each build has a queue of its own, since another might compute other results. */
export const BUILD_NAME = BUILD_DIGEST.slice(0, 12);
export const PREFIX = 'skychord';
/** Of satellites and results, so that a sweep can be resumed after a weekend. */
export const KEEP_S = 7 * 86_400;

const RECONNECT_MS = 1000;
const CONNECT_TIMEOUT_MS = 5000;
/** Longer than a worker's wait for a job. */
const SILENCE_MS = 20_000;

/** One job. Its worker stores each case's result as it ends, so a second try skips those. */
export interface BatchJob {
  /** Its sweep keeps a key of this name alive. Once that has lapsed, nobody wants the batch. */
  readonly sweepId: string;
  readonly satellitesKey: string;
  readonly cases: readonly { readonly key: string; readonly scenario: Scenario }[];
}

export function redisKey(kind: 'satellites' | 'result' | 'failure' | 'sweep', key: string): string {
  return `${PREFIX}:${kind}:${key}`;
}

/** With the database's number, since Redis lists the workers of all its databases together. */
export function queueNameOn(redis: Redis): string {
  return `${BUILD_NAME}-${redis.options.db}`;
}

/** Without the password, which must not reach a log. */
export function redisPlace(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : null;
  if (
    parsed?.host &&
    ['redis:', 'rediss:'].includes(parsed.protocol) &&
    /^\/?\d*$/.test(parsed.pathname)
  ) {
    return parsed.host + parsed.pathname;
  }
  throw new InputError('--redis: must be a URL such as redis://127.0.0.1:6379');
}

/** The first connection must succeed. One that is lost later is tried again for ever. */
export async function connectRedis(url: string, warn: (message: string) => void): Promise<Redis> {
  const place = redisPlace(url);
  let state: 'new' | 'up' | 'down' = 'new';
  let cause: unknown = null;

  const redis = new Redis(url, {
    lazyConnect: true,
    connectTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: SILENCE_MS,
    maxRetriesPerRequest: null,
    retryStrategy: () => (state === 'new' ? null : RECONNECT_MS),
  });
  redis.on('error', (error) => {
    cause ??= error;
  });
  redis.on('reconnecting', () => {
    if (state === 'up') warn(`lost Redis at ${place}; waiting for it`);
    state = 'down';
  });
  redis.on('ready', () => {
    state = 'up';
  });

  // Something that is not Redis may take the connection and say nothing.
  const patience = setTimeout(() => {
    cause ??= new Error('it does not answer');
    redis.disconnect();
  }, CONNECT_TIMEOUT_MS);
  await redis.connect().catch((error: unknown) => {
    cause ??= error;
  });
  clearTimeout(patience);

  if (cause === null) return redis;
  redis.disconnect();
  throw new InputError(`--redis: cannot use ${place}: ${messageOf(cause)}`);
}
