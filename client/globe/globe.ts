import { type CesiumWidget, JulianDate } from 'cesium';
import type { Player } from '../state/player.ts';
import type { Replay } from '../state/replay.ts';
import { frameSites, steerByKey } from './camera.ts';
import { createEarth } from './earth.ts';
import { drawLabels } from './labels.ts';
import { drawLimb } from './limb.ts';
import { LookupLayer } from './lookup-layer.ts';
import { Pen } from './pen.ts';
import { RingLayer } from './ring-layer.ts';
import { SatelliteLayer } from './satellite-layer.ts';
import { Sky } from './sky.ts';
import { SubChordLayer } from './sub-chord-layer.ts';

/** Tiles load a few in each frame, so small frames load them sooner. */
const LOADING_RESOLUTION = 0.125;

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
    this.#satellites = new SatelliteLayer(scene, player.run);
    this.#ring = new RingLayer(scene, player.run);
    this.#subChords = new SubChordLayer(scene, player, this.#sky, pen);
    this.#lookup = new LookupLayer(scene, player, this.#sky, pen, this.#subChords);
    scene.postRender.addEventListener(() => this.#drawOverlay());
    widget.resolutionScale = LOADING_RESOLUTION;
    this.resetView();
  }

  /** Whether the first view is complete. Until then the globe should stay hidden. */
  get isReady(): boolean {
    return this.#widget.resolutionScale === 1;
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

    const { scene } = this.#widget;
    // Cesium wakes for tiles that come over the network, which ours do not.
    if (!scene.globe.tilesLoaded) scene.requestRender();
    this.#widget.resize();
    this.#widget.render();
    if (scene.globe.tilesLoaded) this.#widget.resolutionScale = 1;
  }

  destroy(): void {
    this.#widget.destroy();
  }

  #drawOverlay(): void {
    if (!this.isReady) return;
    this.#pen.clear();
    drawLimb(this.#widget.scene, this.#pen);
    drawLabels(this.#pen, [...this.#subChords.draw(), ...this.#lookup.draw()]);
  }

  #move(replay: Replay): void {
    this.#shown = { replay, timeMs: replay.timeMs };
    this.#sky.update(replay);
    this.#satellites.update(this.#sky, replay.downSatellites);
    this.#ring.update(this.#sky, replay);

    // Cesium's clock only places the Sun.
    this.#widget.clock.currentTime = JulianDate.fromDate(new Date(replay.timeMs));
    this.#widget.scene.requestRender();
  }
}
