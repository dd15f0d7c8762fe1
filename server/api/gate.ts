// Who is answered, and how often. HTTP and the stream ask the same gate.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { describeForeign, isLoopback } from './origin-guard.ts';
import { Problem } from './problem.ts';
import { describeStranger } from './token.ts';
import { RATE_WINDOW_S, type RateCounter, rateCounter } from './traffic-limits.ts';

/** A proxy on this machine adds its own caller last. Anyone else's list may be made up. */
export function callerOf(peerAddress: string, headers: IncomingHttpHeaders): string {
  const forwarded = headers['x-forwarded-for'];
  if (forwarded === undefined || !isLoopback(peerAddress)) return peerAddress;
  return String(forwarded).split(',').at(-1)?.trim() ?? peerAddress;
}

export class Gate {
  readonly token: string | null;
  readonly #host: string;
  readonly #requestsPerWindow: number;
  readonly #countRequest: RateCounter;

  /** @param host What the server listens on, as the user gave it. */
  constructor(host: string, token: string | null, requestsPerWindow: number) {
    this.token = token;
    this.#host = host;
    this.#requestsPerWindow = requestsPerWindow;
    this.#countRequest = rateCounter(requestsPerWindow);
  }

  /** Why a request gets nothing, not even the page's files. */
  async refusalOf({ headers, socket }: IncomingMessage): Promise<Problem | null> {
    const foreign = describeForeign(headers, { host: this.#host, hasToken: this.token !== null });
    if (foreign !== null) return new Problem(403, foreign);

    const caller = callerOf(socket.remoteAddress ?? '', headers);
    const waitS = isLoopback(caller) ? 0 : await this.#countRequest(caller);
    if (waitS === 0) return null;

    const limit = `${this.#requestsPerWindow} requests in ${RATE_WINDOW_S} s`;
    const detail = `an address may make ${limit}; try again in ${waitS} s`;
    return new Problem(429, detail, { 'Retry-After': String(waitS) });
  }

  /** Why a request gets no data. */
  challengeOf({ headers }: IncomingMessage): Problem | null {
    const detail = this.token === null ? null : describeStranger(headers, this.token);
    if (detail === null) return null;
    return new Problem(401, detail, { 'WWW-Authenticate': 'Bearer realm="Skychord"' });
  }
}
