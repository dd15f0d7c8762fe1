import { type CesiumWidget, JulianDate } from 'cesium';
import type { Player } from '../state/player.ts';
import type { Replay } from '../state/replay.ts';
import { frameSites, steerByKey } from './camera.ts';
import { createEarth } from './earth.ts';
import { drawLabels } from './labels.ts';
import { LookupLayer } from './lookup-layer.ts';
import { Pen } from './pen.ts';
import { RingLayer } from './ring-layer.ts';
import { SatelliteLayer } from './satellite-layer.ts';
import { Sky } from './sky.ts';
import { SubChordLayer } from './sub-chord-layer.ts';

export interface GlobeElements {
  readonly earth: Element;
  readonly overlay: HTMLCanvasElement;
  readonly credits: Element;
}

/** The one bridge from the player's state to the scene. */
export class Globe {
  readonly #widget: CesiumWidget;
  readonly #player: Player;
  readonly #sky: Sky;
  readonly #pen: Pen;
  readonly #satellites: SatelliteLayer;
  readonly #ring: RingLayer;
  readonly #subChords: SubChordLayer;
  readonly #lookup: LookupLayer;
  #shown: { replay: Replay; timeMs: number } | null = null;

  static async create(elements: GlobeElements, player: Player): Promise<Globe> {
    const widget = await createEarth(elements.earth, elements.credits);
    return new Globe(widget, new Pen(elements.overlay), player);
  }

  private constructor(widget: CesiumWidget, pen: Pen, player: Player) {
    const { scene } = widget;
    this.#widget = widget;
    this.#pen = pen;
    this.#player = player;
    this.#sky = new Sky(player.run);
    this.#satellites = new SatelliteLayer(scene, player.run.description.satellites.length);
    this.#ring = new RingLayer(scene, player.run);
    this.#subChords = new SubChordLayer(scene, player, this.#sky, pen);
    this.#lookup = new LookupLayer(scene, player, this.#sky, pen, this.#subChords);
    this.resetView();
  }

  get hasMap(): boolean {
    return this.#shown !== null && this.#widget.scene.globe.tilesLoaded;
  }

  resetView(): void {
    const positions = this.#subChords.sites.map((site) => site.position);
    frameSites(this.#widget.scene, positions);
  }

  steer(key: string): boolean {
    return steerByKey(this.#widget.camera, key);
  }

  draw(): void {
    const replay = this.#player.replay.value;
    if (!replay) return;
    if (replay !== this.#shown?.replay || replay.timeMs !== this.#shown.timeMs) this.#move(replay);

    this.#widget.resize();
    this.#widget.render();

    this.#pen.clear();
    drawLabels(this.#pen, [...this.#subChords.draw(), ...this.#lookup.draw()]);
  }

  destroy(): void {
    this.#widget.destroy();
  }

  #move(replay: Replay): void {
    this.#shown = { replay, timeMs: replay.timeMs };
    this.#sky.update(replay);
    this.#satellites.update(this.#sky);
    this.#ring.update(this.#sky, replay);

    // Cesium's clock only places the Sun.
    this.#widget.clock.currentTime = JulianDate.fromDate(new Date(replay.timeMs));
    this.#widget.scene.requestRender();
  }
}
