import { Agent } from 'node:http';
import { createConnection, type NetConnectOpts, type Socket as TcpSocket } from 'node:net';

/** Counts what passes through its connections, headers and compression included. */
export class CountingAgent extends Agent {
  readonly #sockets: TcpSocket[] = [];

  get bytes(): number {
    return this.#sockets.reduce((sum, socket) => sum + socket.bytesRead + socket.bytesWritten, 0);
  }

  stopReading(): void {
    for (const socket of this.#sockets) socket.pause();
  }

  override createConnection(options: NetConnectOpts): TcpSocket {
    const socket = createConnection(options);
    this.#sockets.push(socket);
    return socket;
  }
}
