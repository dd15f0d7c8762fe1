import { batch, signal } from '@preact/signals';
import type { Answer, Problem, RunDescription } from '../../server/api/stream/protocol.ts';
import { Player } from './player.ts';
import { Run } from './run.ts';
import type { StreamSocket } from './socket.ts';
import { describeOutside } from './time-text.ts';

const ASK_AGAIN_MS = 1000;

/** Without these, a run opens playing, at a time of the server's choosing. */
export interface Opening {
  readonly timeMs?: number | 'now' | undefined;
  readonly paused?: boolean | undefined;
}

/** Opens one run after another, and picks the open one up again after a break. */
export class Connection {
  readonly link = signal<'connecting' | 'up' | 'down'>('connecting');
  /** The run that is open or wanted. Null until the server has said which is its default. */
  readonly runId = signal<number | null>(null);
  readonly problem = signal<Problem | null>(null);
  readonly player = signal<Player | null>(null);
  /** What was asked for and could not be done, though the run is on show. */
  readonly remarks = signal<readonly string[]>([]);

  /** How the wanted run is to open, until it has. */
  opening: Opening = {};

  readonly #socket: StreamSocket;
  /** Counts requests, so that the answer to an earlier one is known. */
  #requests = 0;
  /** Acknowledgements that wait for the next watch. Sent sooner, they would draw more of the last. */
  readonly #held: (() => void)[] = [];

  /** @param runId Null for the server's default run. */
  constructor(socket: StreamSocket, runId: number | null, opening: Opening = {}) {
    this.#socket = socket;
    this.open(runId, opening);

    socket.on('connect', () => {
      this.link.value = 'up';
      this.retry();
    });
    socket.on('disconnect', () => this.#lose());
    socket.on('connect_error', () => this.#lose());
    socket.on('problem', (problem) => this.#report(problem));
    socket.on('segment', (segment, next) => {
      const player = this.player.peek();
      if (player) player.receive(segment, next);
      else this.#held.push(next);
    });
  }

  open(runId: number | null, opening: Opening = {}): void {
    const player = this.player.peek();
    if (player?.run.description.id === runId && this.problem.peek() === null) {
      this.#place(player, opening);
      return;
    }

    this.opening = opening;
    batch(() => {
      this.runId.value = runId;
      this.player.value = null;
      this.problem.value = null;
      this.remarks.value = [];
    });
    this.retry();
    if (player) this.#held.push(() => player.close());
  }

  /** Asks for the wanted run again. */
  retry(): void {
    this.#requests += 1;
    if (!this.#socket.connected) return;

    const request = this.#requests;
    this.#socket.emit('describe', { runId: this.runId.peek() ?? undefined }, (answer) => {
      if (request === this.#requests) this.#take(answer);
    });
  }

  remark(text: string): void {
    this.remarks.value = [...this.remarks.peek(), text];
  }

  #lose(): void {
    this.link.value = 'down';
    this.#held.length = 0;
  }

  #report(problem: Problem): void {
    this.problem.value = problem;
  }

  #take(answer: Answer<RunDescription>): void {
    if ('error' in answer) {
      this.#report(answer.error);
      if (answer.error.code === 'no-run') this.#retryLater();
      return;
    }

    // A restarted server may have another database, with another run under the same number.
    const description = answer.result;
    const kept = this.player.peek();
    const player =
      kept?.run.description.digest === description.digest ? kept : this.#newPlayer(description);
    if (player === kept) player.resume();
    for (const acknowledge of this.#held.splice(0)) acknowledge();

    batch(() => {
      this.runId.value = description.id;
      this.problem.value = null;
      this.player.value = player;
    });
  }

  #retryLater(): void {
    const request = this.#requests;
    setTimeout(() => request === this.#requests && this.retry(), ASK_AGAIN_MS);
  }

  #newPlayer(description: RunDescription): Player {
    const player: Player = new Player(this.#socket, new Run(description), (problem) => {
      if (player === this.player.peek()) this.#report(problem);
    });
    this.#place(player, this.opening);
    this.opening = {};
    if (!player.isWaiting) player.resume();
    return player;
  }

  #place(player: Player, { timeMs, paused = false }: Opening): void {
    const { run } = player;
    const wantedMs = timeMs === 'now' ? Date.now() : timeMs;
    if (paused) player.pause();

    if (wantedMs === undefined) return;
    if (!run.covers(wantedMs)) this.remark(describeOutside(wantedMs, run.span));
    else if (timeMs === 'now') player.followWallClock();
    else player.seek(wantedMs);
  }
}
