import type { Socket } from 'socket.io-client';
import type { ServerEvents, ViewerEvents } from '../../server/api/stream/protocol.ts';

export type StreamSocket = Socket<ServerEvents, ViewerEvents>;
