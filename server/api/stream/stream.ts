import type { Server as HttpServer, IncomingMessage } from 'node:http';
import type { Logger } from 'pino';
import { Server, type Socket } from 'socket.io';
import type { ServerEvents, ViewerEvents } from './protocol.ts';
import { RunCache, type RunSource } from './run-cache.ts';
import { Viewer } from './viewer.ts';

const LARGEST_REQUEST_BYTES = 16 * 1024;
const MOST_UNSENT_PACKETS = 128;
/** Events shrink to a sixth even at the quickest level. Without a context, a viewer costs little. */
const COMPRESSION = {
  threshold: 1024,
  zlibDeflateOptions: { level: 1 },
  serverNoContextTakeover: true,
  clientNoContextTakeover: true,
};

/** Segments wait for an acknowledgement, but answers would pile up for one who never reads. */
function dropWhenBacklogged({ conn }: Socket): void {
  let unsent = 0;
  conn.on('flush', () => {
    unsent = 0;
  });
  conn.on('packetCreate', () => {
    unsent += 1;
    if (unsent > MOST_UNSENT_PACKETS) conn.close(true);
  });
}

/** Serves the stream at /socket.io. Closing it drops its viewers and leaves the server running. */
export function attachStream(
  server: HttpServer,
  source: RunSource,
  allowRequest: (request: IncomingMessage) => boolean,
  log: Logger,
): { close(): Promise<void> } {
  const runs = new RunCache(source);
  let isOpen = true;

  const io = new Server<ViewerEvents, ServerEvents>(server, {
    serveClient: false,
    maxHttpBufferSize: LARGEST_REQUEST_BYTES,
    perMessageDeflate: COMPRESSION,
    allowRequest: (request, decide) => decide(null, isOpen && allowRequest(request)),
  });

  io.on('connection', (socket) => {
    const viewer = new Viewer(socket, runs, log);
    socket.onAny((event: unknown, ...values: unknown[]) => {
      if (socket.connected) viewer.receive(event, values);
    });
    dropWhenBacklogged(socket);
  });

  return {
    async close(): Promise<void> {
      isOpen = false;
      // Unlike a disconnect, a closed transport lets pages reconnect to the next server.
      io.engine.close();
    },
  };
}
