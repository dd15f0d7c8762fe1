// Keeps other sites' pages from driving the server through the user's browser.
import type { IncomingHttpHeaders } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { quote } from '../common/schema-problem.ts';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8, 'ipv4');
LOOPBACK.addAddress('::1', 'ipv6');

const OWN_PAGES_ONLY = "other sites' pages may not use this server";

export interface Binding {
  /** As the user gave it, which may be a name. */
  readonly host: string;
  readonly hasToken: boolean;
}

export function isLoopback(address: string): boolean {
  const family = isIP(address);
  return family !== 0 && LOOPBACK.check(address, family === 6 ? 'ipv6' : 'ipv4');
}

/** Why a request is refused, or null if it is not. */
export function describeForeign(headers: IncomingHttpHeaders, binding: Binding): string | null {
  const { host = '', origin } = headers;

  // A foreign name that resolves to loopback would make its pages same-origin with this server.
  // With a token that gains them nothing, since the cookie belongs to the true name.
  if (!binding.hasToken && !namesThisMachine(host, binding)) {
    const rule = 'without a token, this server answers only to localhost';
    return `the Host ${quote(host)} is refused: ${rule}`;
  }
  if (origin !== undefined && !isOriginOf(publicHostOf(headers, binding), origin)) {
    return `the Origin ${quote(origin)} is refused: ${OWN_PAGES_ONLY}`;
  }
  return isEmbeddedElsewhere(headers) ? OWN_PAGES_ONLY : null;
}

/** No other site's page can add this header: its browser would ask first, and be refused. */
function publicHostOf(headers: IncomingHttpHeaders, { hasToken }: Binding): string {
  const forwarded = hasToken ? headers['x-forwarded-host'] : undefined;
  const [first] = String(forwarded ?? headers.host ?? '').split(',');
  return first.trim();
}

function isOriginOf(host: string, origin: string): boolean {
  const page = URL.parse(origin);
  return page !== null && page.host === URL.parse(`${page.protocol}//${host}`)?.host;
}

/** Images, scripts and frames are asked for without an Origin. A link may still be followed. */
function isEmbeddedElsewhere(headers: IncomingHttpHeaders): boolean {
  const site = headers['sec-fetch-site'];
  const isElsewhere = site === 'cross-site' || site === 'same-site';
  return isElsewhere && headers['sec-fetch-dest'] !== 'document';
}

function namesThisMachine(host: string, binding: Binding): boolean {
  const name = URL.parse(`http://${host}`)?.hostname.replace(/^\[|\]$/g, '') ?? '';
  return name === 'localhost' || name === binding.host.toLowerCase() || isLoopback(name);
}
