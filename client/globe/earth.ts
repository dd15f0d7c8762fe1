import {
  Cartesian3,
  CesiumWidget,
  Color,
  ImageryLayer,
  JulianDate,
  MapMode2D,
  Matrix3,
  PerspectiveFrustum,
  SceneMode,
  Simon1994PlanetaryPositions,
  Transforms,
} from 'cesium';
import { PALETTE } from '../palette.ts';
import type { FlatLens } from './flat-lens.ts';
import { KM_M } from './geodesy.ts';
import { middleOf, type Size, type Viewport } from './lens.ts';
import { loadMapTiles } from './map-tiles.ts';
import { RoundLens } from './round-lens.ts';
import { scaled, unit, type Vector } from './vector.ts';

/** Tiles load a few in each frame, so small frames load them sooner. */
const LOADING_RESOLUTION = 0.125;

function cartesianOf({ x, y, z }: Vector): Cartesian3 {
  return new Cartesian3(x, y, z);
}

export function sunDirectionAt(timeMs: number): Vector {
  const time = JulianDate.fromDate(new Date(timeMs));
  const sun = Simon1994PlanetaryPositions.computeSunPositionInEarthInertialFrame(time);
  return unit(Matrix3.multiplyByVector(Transforms.computeTemeToPseudoFixedMatrix(time), sun, sun));
}

/** The land and sea. Time changes nothing on them, so Cesium draws only when the camera moves. */
export class Earth {
  readonly #container: HTMLElement;
  readonly #widget: CesiumWidget;
  #lens: RoundLens | FlatLens | null = null;

  static async create(container: HTMLElement): Promise<Earth> {
    return new Earth(container, new ImageryLayer(await loadMapTiles()));
  }

  private constructor(container: HTMLElement, baseLayer: ImageryLayer) {
    this.#container = container;
    this.#widget = new CesiumWidget(container, {
      baseLayer,
      // The page has its own credits. Cesium's is the logo of a service that it does not use.
      creditContainer: document.createElement('div'),
      skyBox: false,
      skyAtmosphere: false,
      msaaSamples: 1,
      mapMode2D: MapMode2D.ROTATE,
      orderIndependentTranslucency: false,
      useDefaultRenderLoop: false,
      useBrowserRecommendedResolution: false,
      showRenderLoopErrors: false,
    });
    this.#widget.resolutionScale = LOADING_RESOLUTION;

    const { scene } = this.#widget;
    scene.backgroundColor = Color.fromCssColorString(PALETTE.space);
    scene.globe.baseColor = scene.backgroundColor;
    scene.globe.showGroundAtmosphere = false;
    scene.fog.enabled = false;
    scene.screenSpaceCameraController.enableInputs = false;
    scene.rethrowRenderErrors = true;
  }

  /** Whether the first view is complete. */
  get isReady(): boolean {
    return this.#widget.resolutionScale === 1;
  }

  draw(lens: RoundLens | FlatLens): void {
    const { globe } = this.#widget.scene;
    if (lens === this.#lens && globe.tilesLoaded) {
      if (this.isReady) return;
      this.#widget.resolutionScale = 1;
    }

    this.#lens = lens;
    const size = this.#centreOnClearing(lens.viewport);
    this.#widget.resize();
    if (lens instanceof RoundLens) this.#aimAtGlobe(lens, size);
    else this.#aimAtMap(lens, size);
    this.#widget.render();
  }

  destroy(): void {
    const gl = this.#widget.canvas.getContext('webgl2');
    this.#widget.destroy();
    gl?.getExtension('WEBGL_lose_context')?.loseContext();
  }

  /** Cesium looks at the middle of its canvas, so that reaches past the window on one side. */
  #centreOnClearing({ clearing, ...window }: Viewport): Size {
    const { x, y } = middleOf(clearing);
    const width = Math.round(2 * Math.max(x, window.width - x));
    const height = Math.round(2 * Math.max(y, window.height - y));
    Object.assign(this.#container.style, {
      left: `${x - width / 2}px`,
      top: `${y - height / 2}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    return { width, height };
  }

  #aimAtGlobe({ eye, compass, focalPx }: RoundLens, { width, height }: Size): void {
    const { scene, camera } = this.#widget;
    if (scene.mode !== SceneMode.SCENE3D) scene.morphTo3D(0);

    if (camera.frustum instanceof PerspectiveFrustum) {
      camera.frustum.aspectRatio = width / height;
      // The field of view spans the longer side.
      camera.frustum.fov = 2 * Math.atan(Math.max(width, height) / 2 / focalPx);
    }
    camera.position = cartesianOf(scaled(eye, KM_M));
    camera.direction = cartesianOf(scaled(compass.up, -1));
    camera.up = cartesianOf(compass.north);
    camera.right = cartesianOf(compass.east);
  }

  #aimAtMap({ place, pxPerKm }: FlatLens, { width, height }: Size): void {
    const { scene, camera } = this.#widget;
    if (scene.mode !== SceneMode.SCENE2D) scene.morphTo2D(0);

    const metresPerPx = KM_M / pxPerKm;
    const [right, top] = [(metresPerPx * width) / 2, (metresPerPx * height) / 2];
    camera.setView({ destination: Cartesian3.fromDegrees(place.lonDeg, place.latDeg, 2 * right) });
    Object.assign(camera.frustum, { left: -right, right, top, bottom: -top });
  }
}
