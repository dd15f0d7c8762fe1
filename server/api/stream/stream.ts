import type { Server as HttpServer, IncomingMessage } from 'node:http';
import type { Logger } from 'pino';
import { Server, type Socket } from 'socket.io';
import {
  RATE_WINDOW_S,
  rateCounter,
  TRAFFIC_LIMITS,
  type TrafficLimits,
} from '../traffic-limits.ts';
import type { ServerEvents, ViewerEvents } from './protocol.ts';
import { RunCache, type RunSource } from './run-cache.ts';
import { Viewer } from './viewer.ts';

const LARGEST_REQUEST_BYTES = 16 * 1024;
const MOST_UNSENT_PACKETS = 128;
/** Each chunk is a round trip between this thread and the one that compresses. */
const DEFLATE_CHUNK_BYTES = 128 * 1024;
/** Events shrink to a sixth even at the quickest level. Without a context, a viewer costs little. */
const COMPRESSION = {
  threshold: 1024,
  zlibDeflateOptions: { level: 1, chunkSize: DEFLATE_CHUNK_BYTES },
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

/** Messages are counted beside their handling, which must keep its order with acknowledgements. */
function hasteGuard(messagesPerWindow: number): (socket: Socket) => void {
  const countMessage = rateCounter(messagesPerWindow);
  const detail = `a viewer may send ${messagesPerWindow} messages in ${RATE_WINDOW_S} s`;

  return (socket: Socket<ViewerEvents, ServerEvents>): void => {
    socket.onAny(async () => {
      const waitS = await countMessage(socket.id);
      if (waitS === 0 || !socket.connected) return;
      socket.emit('problem', { code: 'bad-request', detail });
      socket.disconnect(true);
    });
  };
}

/** Serves the stream at /socket.io. Closing it drops its viewers and leaves the server running. */
export function attachStream(
  server: HttpServer,
  source: RunSource,
  refusalOf: (request: IncomingMessage) => Promise<Error | null>,
  log: Logger,
  limits: TrafficLimits = TRAFFIC_LIMITS,
): { close(): Promise<void> } {
  const runs = new RunCache(source);
  const dropWhenHasty = hasteGuard(limits.messagesPerWindow);
  let isOpen = true;

  const describeRefusal = async (request: IncomingMessage): Promise<string | null> => {
    const refusal = await refusalOf(request);
    if (refusal) return refusal.message;
    if (!isOpen) return 'the server is stopping';
    const isFull = io.engine.clientsCount >= limits.viewers;
    return isFull ? `the server has ${limits.viewers} viewers, and takes no more` : null;
  };

  const io: Server<ViewerEvents, ServerEvents> = new Server(server, {
    serveClient: false,
    maxHttpBufferSize: LARGEST_REQUEST_BYTES,
    perMessageDeflate: COMPRESSION,
    allowRequest: async (request, decide): Promise<void> => {
      const refusal = await describeRefusal(request);
      decide(refusal, refusal === null);
    },
  });

  io.on('connection', (socket) => {
    const viewer = new Viewer(socket, runs, log);
    socket.onAny((event: unknown, ...values: unknown[]) => {
      if (socket.connected) viewer.receive(event, values);
    });
    dropWhenBacklogged(socket);
    dropWhenHasty(socket);
  });

  return {
    async close(): Promise<void> {
      isOpen = false;
      // Unlike a disconnect, a closed transport lets pages reconnect to the next server.
      io.engine.close();
    },
  };
}
