// The one secret of a shared server. Scripts send it in a header; the page trades it for a cookie.
import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { parse as parseCookies } from 'cookie';
import { InputError } from '../common/errors.ts';
import { isLoopback } from './origin-guard.ts';

export const SESSION_COOKIE = 'skychord-session';

const GENERATED_BYTES = 24;
const WELL_FORMED = /^[\w.~+/=-]{16,512}$/;
const BEARER = /^Bearer +(\S+)$/i;

/** @param source Where the text came from. An error names that, and never shows the text. */
export function checkToken(text: string, source: string): string {
  const secret = text.trim();
  if (WELL_FORMED.test(secret)) return secret;
  throw new InputError(
    `${source}: a token must have 16 to 512 characters, from letters, digits and - . _ ~ + / =`,
  );
}

/** The token of a server that listens on this address. Only on loopback may it have none. */
export function tokenFor(address: string, given: string | null): string | null {
  if (given !== null) return given;
  return isLoopback(address) ? null : randomBytes(GENERATED_BYTES).toString('hex');
}

/** The cookie's value, from which the token cannot be worked out. */
export function sessionOf(token: string): string {
  return createHmac('sha256', token).update(SESSION_COOKIE).digest('hex');
}

/** Why these headers do not show the token, or null if they do. */
export function describeStranger(headers: IncomingHttpHeaders, token: string): string | null {
  const bearer = BEARER.exec(headers.authorization ?? '')?.[1];
  if (bearer !== undefined) return isSame(bearer, token) ? null : "that is not this server's token";

  const session = parseCookies(headers.cookie ?? '')[SESSION_COOKIE];
  if (session !== undefined && isSame(session, sessionOf(token))) return null;
  return 'this server needs its token: send "Authorization: Bearer TOKEN", or sign in on its page';
}

/** For logging a URL into which a caller has put the token by mistake. */
export function withoutToken(url: string, token: string | null): string {
  if (token === null) return url;
  return url.replaceAll(token, '[token]').replaceAll(encodeURIComponent(token), '[token]');
}

/** In constant time. Digests are compared, so that not even the length shows. */
function isSame(offered: string, secret: string): boolean {
  const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digestOf(offered), digestOf(secret));
}
