// Keeps other sites' pages from driving the server through the user's browser.
import type { IncomingHttpHeaders } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { quote } from '../common/schema-problem.ts';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8, 'ipv4');
LOOPBACK.addAddress('::1', 'ipv6');

export interface Binding {
  /** As the user gave it, which may be a name. */
  readonly host: string;
  readonly address: string;
}

export function isLoopback(address: string): boolean {
  const family = isIP(address);
  return family !== 0 && LOOPBACK.check(address, family === 6 ? 'ipv6' : 'ipv4');
}

/** Why a request is refused, or null if it is not. */
export function describeForeign(headers: IncomingHttpHeaders, binding: Binding): string | null {
  const { host = '', origin } = headers;
  const target = URL.parse(`http://${host}`);

  // A foreign name that resolves to loopback would make its pages same-origin with this server.
  if (isLoopback(binding.address) && !(target && namesThisMachine(target.hostname, binding))) {
    return `the Host ${quote(host)} is refused: this server answers only to localhost`;
  }
  if (origin !== undefined && (!target || URL.parse(origin)?.host !== target.host)) {
    return `the Origin ${quote(origin)} is refused: other sites' pages may not use this server`;
  }
  return null;
}

function namesThisMachine(hostname: string, binding: Binding): boolean {
  const name = hostname.replace(/^\[|\]$/g, '');
  return name === 'localhost' || name === binding.host.toLowerCase() || isLoopback(name);
}
