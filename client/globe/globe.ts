import { effect, signal } from '@preact/signals';
import type { CameraPlace } from '../state/view.ts';
import type { Workspace } from '../state/workspace.ts';
import { Camera } from './camera.ts';
import { Details } from './details.ts';
import { Earth } from './earth.ts';
import { FlatLens } from './flat-lens.ts';
import { Gestures } from './gestures.ts';
import { middleOf, type Point, type Viewport } from './lens.ts';
import { Painter } from './painter.ts';
import type { Sign } from './picture.ts';
import { RoundLens } from './round-lens.ts';
import { Sky } from './sky.ts';

const KEY_STEP_PX = 40;
const KEY_ZOOM = 1.3;
const SMALLEST_CLEARING_PX = 40;

export interface GlobeElements {
  /** It holds the next three, and takes the pointer. */
  readonly scene: HTMLElement;
  readonly earth: HTMLElement;
  readonly overlay: HTMLCanvasElement;
  readonly labels: HTMLElement;
  readonly clearing: HTMLElement;
}

function viewportOf({ scene, clearing }: GlobeElements): Viewport {
  const [whole, free] = [scene.getBoundingClientRect(), clearing.getBoundingClientRect()];
  return {
    width: whole.width,
    height: whole.height,
    clearing: {
      x: free.x - whole.x,
      y: free.y - whole.y,
      width: Math.max(free.width, SMALLEST_CLEARING_PX),
      height: Math.max(free.height, SMALLEST_CLEARING_PX),
    },
  };
}

/** The one bridge from the page's state to the picture, and from the pointer back. */
export class Globe {
  /** What is drawn now, for the legend. */
  readonly signs = signal<ReadonlySet<Sign>>(new Set());
  readonly details: Details;

  readonly #workspace: Workspace;
  readonly #elements: GlobeElements;
  readonly #earth: Earth;
  readonly #sky: Sky;
  readonly #camera: Camera;
  readonly #painter: Painter;
  readonly #gestures: Gestures;
  readonly #resizes: ResizeObserver;
  #viewport: Viewport;
  #lens: RoundLens | FlatLens;
  #lensPlace: CameraPlace | null = null;
  #pointer: Point | null = null;
  #isStale = true;
  #stopWatching = (): void => {};

  static async create(elements: GlobeElements, workspace: Workspace): Promise<Globe> {
    // A name that was measured in a stand-in typeface would not fit its label.
    const [earth] = await Promise.all([Earth.create(elements.earth), document.fonts.ready]);
    return new Globe(elements, workspace, earth);
  }

  private constructor(elements: GlobeElements, workspace: Workspace, earth: Earth) {
    this.#workspace = workspace;
    this.#elements = elements;
    this.#earth = earth;
    this.#sky = new Sky(workspace.player.run);
    this.details = new Details(workspace);
    this.#painter = new Painter(elements, workspace, this.#sky, this.details);
    this.#camera = new Camera(workspace, this.#sky);
    this.#viewport = viewportOf(elements);
    this.#lens = new RoundLens(this.#viewport, this.#camera.place);

    this.#resizes = new ResizeObserver(() => {
      this.#viewport = viewportOf(elements);
    });
    this.#resizes.observe(elements.scene);
    this.#resizes.observe(elements.clearing);

    this.#gestures = new Gestures(elements.scene, {
      drag: (step) => this.#camera.moveTo(this.#currentLens().draggedBy(step)),
      zoom: (factor, at) => this.#camera.zoom(factor, this.#lens.place, this.#lens.groundAt(at)),
      click: (at) => this.#click(at),
      hover: (at) => {
        this.#pointer = at;
        this.#isStale = true;
      },
    });
  }

  /** Whether the first view is complete. Until then the globe should stay hidden. */
  get isReady(): boolean {
    return this.#earth.isReady;
  }

  resetView(): void {
    this.#camera.reset();
  }

  /** Returns whether the key is one that steers. */
  steer(key: string): boolean {
    const lens = this.#currentLens();
    const turn = (x: number, y: number): void => this.#camera.glideTo(lens.draggedBy({ x, y }));
    const zoom = (factor: number): void => this.#camera.zoom(factor, lens.place, null);

    const moves: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => turn(KEY_STEP_PX, 0),
      ArrowRight: () => turn(-KEY_STEP_PX, 0),
      ArrowUp: () => turn(0, KEY_STEP_PX),
      ArrowDown: () => turn(0, -KEY_STEP_PX),
      '+': () => zoom(1 / KEY_ZOOM),
      '=': () => zoom(1 / KEY_ZOOM),
      '-': () => zoom(KEY_ZOOM),
      Enter: () => this.#click(middleOf(lens.viewport.clearing)),
    };
    moves[key]?.();
    return key in moves;
  }

  /** @param elapsedMs Real time since the last call. */
  draw(elapsedMs: number): void {
    const replay = this.#workspace.player.replay.value;
    if (!replay) return;

    if (this.#sky.update(replay)) this.#isStale = true;
    this.#camera.advance(elapsedMs, this.#gestures.isDragging);
    this.#earth.draw(this.#currentLens());
    if (this.isReady && this.#isStale) this.#paintAndWatch();
  }

  destroy(): void {
    this.#stopWatching();
    this.#resizes.disconnect();
    this.#gestures.stop();
    this.details.stop();
    this.#painter.destroy();
    this.#earth.destroy();
  }

  /** A change in any signal that the painting read calls for another, in the next frame. */
  #paintAndWatch(): void {
    let signs = this.signs.peek();
    let isFirst = true;
    this.#isStale = false;
    this.#stopWatching();
    this.#stopWatching = effect(() => {
      if (isFirst) signs = this.#paint();
      else this.#isStale = true;
      isFirst = false;
    });

    const shown = this.signs.peek();
    const isSame = signs.size === shown.size && [...signs].every((sign) => shown.has(sign));
    if (!isSame) this.signs.value = signs;
  }

  #paint(): ReadonlySet<Sign> {
    const pointer = this.#workspace.view.onGroundPick.value ? null : this.#pointer;
    const { signs, target } = this.#painter.draw(this.#lens, pointer);
    this.#elements.scene.toggleAttribute('data-on-target', target !== null);
    return signs;
  }

  #currentLens(): RoundLens | FlatLens {
    const { place } = this.#camera;
    const Kind = this.#workspace.view.projection.value === '3d' ? RoundLens : FlatLens;
    const isSameKind = this.#lens instanceof Kind;

    if (!isSameKind || place !== this.#lensPlace || this.#viewport !== this.#lens.viewport) {
      this.#lens = new Kind(this.#viewport, place);
      this.#lensPlace = place;
      this.#isStale = true;
    }
    return this.#lens;
  }

  #click(at: Point): void {
    const { onGroundPick, selection, follows } = this.#workspace.view;
    if (onGroundPick.value) {
      const ground = this.#lens.groundAt(at);
      if (ground) onGroundPick.value(ground);
    } else {
      const target = this.#painter.targetAt(at);
      if (!target) return;
      follows.value = false;
      selection.value = target;
    }
  }
}
