import { signal } from '@preact/signals';
import type { Answer, Problem, RunDescription } from '../../server/api/stream/protocol.ts';
import { Player } from './player.ts';
import { Run } from './run.ts';
import type { StreamSocket } from './socket.ts';

const ASK_AGAIN_MS = 1000;

/** Opens the run that the address names, and picks it up again after a break. */
export class Connection {
  readonly link = signal<'connecting' | 'up' | 'down'>('connecting');
  readonly problem = signal<Problem | null>(null);
  readonly player = signal<Player | null>(null);

  readonly #socket: StreamSocket;
  #runId: number | undefined;

  /** @param wantedRun As the user typed it; null for the server's default. */
  constructor(socket: StreamSocket, wantedRun: string | null) {
    this.#socket = socket;
    if (wantedRun !== null && !/^[1-9]\d{0,14}$/.test(wantedRun)) {
      const detail = `"${wantedRun}" is not a run's number. The address should end like ?run=1.`;
      this.problem.value = { code: 'bad-request', detail };
      return;
    }
    this.#runId = wantedRun === null ? undefined : Number(wantedRun);

    socket.on('connect', () => {
      this.link.value = 'up';
      this.#describe();
    });
    socket.on('disconnect', () => this.#lose());
    socket.on('connect_error', () => this.#lose());
    socket.on('problem', (problem) => this.#report(problem));
    socket.on('segment', (segment, next) => {
      const player = this.player.value;
      if (player) player.receive(segment, next);
      else next();
    });
  }

  #lose(): void {
    this.link.value = 'down';
  }

  #report(problem: Problem): void {
    this.problem.value = problem;
  }

  #describe(): void {
    if (!this.#socket.connected) return;
    this.#socket.emit('describe', { runId: this.#runId }, (answer) => this.#open(answer));
  }

  #open(answer: Answer<RunDescription>): void {
    if ('error' in answer) {
      this.#report(answer.error);
      if (answer.error.code === 'no-run') setTimeout(() => this.#describe(), ASK_AGAIN_MS);
      return;
    }

    const description = answer.result;
    this.#runId = description.id;
    this.problem.value = null;

    // A restarted server may have another database, with another run under the same number.
    let player = this.player.value;
    if (player?.run.description.digest !== description.digest) {
      player = new Player(this.#socket, new Run(description), (problem) => this.#report(problem));
    }
    player.resume();
    this.player.value = player;
  }
}
