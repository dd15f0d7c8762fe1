// The page, the API and the stream on one port.
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { InputError, messageOf } from '../common/errors.ts';
import { createApp } from './app.ts';
import { Gate } from './gate.ts';
import type { Services } from './route.ts';
import { attachStream } from './stream/stream.ts';
import { sweepDeletedRuns } from './sweep.ts';
import { checkToken, tokenFor } from './token.ts';
import { TRAFFIC_LIMITS, type TrafficLimits } from './traffic-limits.ts';

const SHUTDOWN_GRACE_MS = 1000;
const EVERY_ADDRESS = ['0.0.0.0', '::'];

export interface ServerOptions {
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** Without it, a server that is not on loopback makes one up. */
  readonly token?: string | null;
  readonly limits?: TrafficLimits;
  /** The run that the page opens with, once there is one. */
  defaultRunId(): number | null;
}

export interface RunningServer {
  readonly url: string;
  /** What callers must show, if anything. */
  readonly token: string | null;
  close(): Promise<void>;
}

export async function startServer(
  services: Services,
  options: ServerOptions,
): Promise<RunningServer> {
  const { token: given = null, limits = TRAFFIC_LIMITS } = options;
  const checked = given === null ? null : checkToken(given, 'token');

  const server = createServer();
  const { address, port } = await listen(server, options);
  const gate = new Gate(options.host, tokenFor(address, checked), limits.requestsPerWindow);

  server.on('request', createApp(services, gate));
  const stream = attachStream(
    server,
    { open: (runId) => services.store.open(runId), defaultRunId: options.defaultRunId },
    async (request) => (await gate.refusalOf(request)) ?? gate.challengeOf(request),
    services.log,
    limits,
  );
  // An earlier server may have been stopped in the middle of a deletion.
  void sweepDeletedRuns(services);

  return {
    url: urlOf(options.host, port),
    token: gate.token,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close');
      await stream.close();
      const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
      await closed;
      clearTimeout(deadline);
    },
  };
}

async function listen(server: Server, { host, port }: ServerOptions): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new InputError(describeListenFailure(error, host, port));
  }

  const address = server.address();
  if (address === null || typeof address === 'string') throw new Error('The server has no port');
  return address;
}

function describeListenFailure(error: unknown, host: string, port: number): string {
  switch (error instanceof Error && 'code' in error ? error.code : null) {
    case 'EADDRINUSE':
      return `port ${port} on ${host} is already in use; choose another with --port`;
    case 'EACCES':
      return `no permission to listen on port ${port}; choose another with --port`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `--host: "${host}" is not an address of this machine`;
    default:
      return `cannot listen on ${host}, port ${port}: ${messageOf(error)}`;
  }
}

function urlOf(host: string, port: number): string {
  if (EVERY_ADDRESS.includes(host)) return `http://localhost:${port}/`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
}
