// Keeps the address bar and the page in step. Each run that is opened is one entry of the history.
import { batch, effect, untracked } from '@preact/signals';
import { type Address, decodeAddress, encodeAddress } from './address.ts';
import { Connection, type Opening } from './connection.ts';
import type { Player } from './player.ts';
import type { Run } from './run.ts';
import { carriedOver, describeMisfit } from './selection-fit.ts';
import type { StreamSocket } from './socket.ts';
import { View } from './view.ts';

/** Safari throws at more than three writes a second. */
const WRITE_DELAY_MS = 400;
const WRITE_WHILE_PLAYING_MS = 3000;

function openingOf({ timeMs }: Address): Opening {
  return timeMs === null ? {} : { timeMs, paused: true };
}

export class Navigation {
  readonly view = new View();
  readonly connection: Connection;

  /** Of the history's present entry: its run, and that run's player once there has been one. */
  #runId: number | null = null;
  #player: Player | null = null;
  #isSelectionFromAddress = false;
  #pendingWrite: ReturnType<typeof setTimeout> | undefined;

  constructor(socket: StreamSocket) {
    this.connection = new Connection(socket, null);
    this.#readAddress();

    addEventListener('popstate', () => this.#readAddress());
    effect(() => {
      const [runId, player] = [this.connection.runId.value, this.connection.player.value];
      untracked(() => this.#noteRun(runId, player));
    });
    effect(() => {
      this.#subscribe();
      this.#pendingWrite ??= setTimeout(() => this.#write(), WRITE_DELAY_MS);
    });
    setInterval(() => this.#write(), WRITE_WHILE_PLAYING_MS);
  }

  #readAddress(): void {
    const { address, complaints } = decodeAddress(location.search);
    const { view, connection } = this;
    this.#runId = address.runId;
    this.#player = null;
    this.#isSelectionFromAddress = true;

    batch(() => {
      view.tab.value = address.tab;
      view.otherRunId.value = address.otherRunId;
      view.selection.value = address.selection;
      view.layers.value = address.layers;
      view.projection.value = address.projection;
      view.camera.value = address.camera;
      view.follows.value = address.follows;
      connection.open(address.runId, openingOf(address));
      for (const complaint of complaints) connection.remark(complaint);
    });
    this.#noteRun(connection.runId.peek(), connection.player.peek());
  }

  #noteRun(runId: number | null, player: Player | null): void {
    const isDefaultNamed = this.#runId === null && player !== null;
    if (isDefaultNamed) this.#runId = runId;
    else if (runId !== this.#runId) this.#beginEntry(runId);

    if (!player || player === this.#player) return;
    this.#player = player;
    this.#dropMisfit(player.run);
  }

  #beginEntry(runId: number | null): void {
    if (this.#player) this.#write();

    this.#runId = runId;
    this.#player = null;
    this.#isSelectionFromAddress = false;
    this.view.selection.value = carriedOver(this.view.selection.peek());
    history.pushState(null, '', this.#url());
  }

  #dropMisfit(run: Run): void {
    const selection = this.view.selection.peek();
    const misfit = selection && describeMisfit(selection, run);
    if (!misfit) return;

    this.view.selection.value = null;
    if (this.#isSelectionFromAddress) this.connection.remark(misfit);
  }

  /** Reads all that the address is made of, but for a time that is passing. */
  #subscribe(): void {
    const player = this.connection.player.value;
    const timeMs = player?.isPlaying.value ? player.soughtMs.value : player?.timeMs.value;
    this.#addressAt(player?.isLive.value ? 'now' : (timeMs ?? null));
  }

  #addressAt(timeMs: Address['timeMs']): Address {
    const { tab, selection, layers, projection, camera, follows } = this.view;
    return {
      runId: this.#runId,
      timeMs,
      tab: tab.value,
      otherRunId: this.view.otherRunId.value,
      selection: selection.value,
      layers: layers.value,
      projection: projection.value,
      camera: camera.value,
      follows: follows.value,
    };
  }

  #url(): string {
    const player = this.#player;
    const timeMs = player?.isLive.peek()
      ? 'now'
      : (player?.targetMs ?? this.connection.opening.timeMs);
    const query = encodeAddress(this.#addressAt(timeMs ?? null));
    return query === '' ? location.pathname : `${location.pathname}?${query}`;
  }

  #write(): void {
    clearTimeout(this.#pendingWrite);
    this.#pendingWrite = undefined;

    const url = this.#url();
    if (url !== location.pathname + location.search) history.replaceState(null, '', url);
  }
}
