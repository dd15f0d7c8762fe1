// CelesTrak's rules: its data changes every two hours, a second download within that time is
// refused, and an address that gets fifty errors in two hours is blocked.
import envPaths from 'env-paths';
import { InputError } from '../../common/errors.ts';
import { formatTime, HOUR_MS } from '../../common/time.ts';
import { Cache, type Copy, type PastRequest } from './cache.ts';
import { download } from './download.ts';
import { CELESTRAK_URL, nameOf, type Query, urlOf } from './query.ts';

const UPDATE_PERIOD_MS = 2 * HOUR_MS;
/** Well short of the fifty, which others behind the same address may be using up too. */
const MOST_FAILURES_PER_PERIOD = 10;

export interface FetchSettings {
  readonly baseUrl: string;
  readonly cacheFolder: string;
  readonly nowMs: number;
}

export interface Fetched extends Copy {
  /** `current` was downloaded within the update period; `stale` is the last good copy. */
  readonly status: 'downloaded' | 'current' | 'stale';
  /** Why the copy is stale. */
  readonly warning: string | null;
}

export function defaultFetchSettings(): FetchSettings {
  const { SKYCHORD_CELESTRAK_URL, SKYCHORD_CACHE } = process.env;
  return {
    baseUrl: SKYCHORD_CELESTRAK_URL || CELESTRAK_URL,
    cacheFolder: SKYCHORD_CACHE || envPaths('skychord', { suffix: '' }).cache,
    nowMs: Date.now(),
  };
}

/** The newest copy of a group that the rules allow. */
export async function fetchGroup(query: Query, settings: FetchSettings): Promise<Fetched> {
  const { baseUrl, cacheFolder, nowMs } = settings;
  if (!/^https?:$/.test(URL.parse(baseUrl)?.protocol ?? '')) {
    throw new InputError(`CelesTrak's address "${baseUrl}" is not an http or https URL`);
  }

  const cache = new Cache(cacheFolder);
  const name = nameOf(query);
  const copy = cache.copyOf(name);
  if (copy && isRecent(copy.downloadedMs, nowMs)) {
    return { ...copy, status: 'current', warning: null };
  }
  const reasonToWait = whyWait(cache, name, nowMs);
  if (reasonToWait !== null) return fallBack(name, copy, reasonToWait);

  // Noted first, so that another process, or this one after a crash, does not ask as well.
  cache.noteRequest(name, { askedMs: nowMs, failure: 'a download was begun and has not finished' });
  const result = await download(urlOf(query, baseUrl));
  if (result.kind === 'data') {
    const saved = cache.saveCopy(name, result.text, nowMs);
    cache.noteRequest(name, { askedMs: nowMs, failure: null });
    return { ...saved, status: 'downloaded', warning: null };
  }

  if (result.kind === 'offline') cache.forgetRequest(name);
  else cache.noteRequest(name, { askedMs: nowMs, failure: result.failure });
  return fallBack(name, copy, result.failure);
}

function isRecent(timeMs: number, nowMs: number): boolean {
  return Math.abs(nowMs - timeMs) < UPDATE_PERIOD_MS;
}

function whyWait(cache: Cache, name: string, nowMs: number): string | null {
  const until = ({ askedMs }: PastRequest): string =>
    `CelesTrak may be asked again at ${formatTime(askedMs + UPDATE_PERIOD_MS)}`;

  const last = cache.lastRequest(name);
  if (last && isRecent(last.askedMs, nowMs)) {
    return `at ${formatTime(last.askedMs)} ${last.failure ?? 'it was downloaded'}; ${until(last)}`;
  }

  const failures = cache
    .lastRequests()
    .filter(({ askedMs, failure }) => failure !== null && isRecent(askedMs, nowMs))
    .sort((a, b) => a.askedMs - b.askedMs);
  if (failures.length < MOST_FAILURES_PER_PERIOD) return null;
  return `${failures.length} requests have failed within two hours; ${until(failures[0])}`;
}

function fallBack(name: string, copy: Copy | null, cause: string): Fetched {
  if (!copy) throw new InputError(`${name}: ${cause}; there is no earlier copy to use`);
  const warning = `${name}: ${cause}; using the copy of ${formatTime(copy.downloadedMs)}`;
  return { ...copy, status: 'stale', warning };
}
