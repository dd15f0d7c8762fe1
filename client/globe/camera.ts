import type { Scene } from 'cesium';
import { type Camera, Cartesian3, Cartographic, Ellipsoid, PerspectiveFrustum } from 'cesium';

const EARTH_RADIUS_M = Ellipsoid.WGS84.maximumRadius;
const FIELD_OF_VIEW_RAD = 0.9;
/** The Earth's diameter over the view's height. The rest is for low orbits. */
const EARTH_SHARE = 0.89;
/** From straight above, a link to the sky has no length. */
const SLANT_RAD = 0.34;
/** The slant pushes no site further than this from the middle of the view. */
const WIDEST_SLANT_RAD = 0.6;
const NEAREST_M = 300e3;
const FARTHEST_M = 200_000e3;
const KEY_TURN_RAD = 0.1;
const KEY_ZOOM = 0.2;

/** The most sites that lie within a quarter turn of one of them. */
function largestGroupOf(sites: readonly Cartesian3[]): Cartesian3[] {
  return sites
    .map((site) => sites.filter((other) => Cartesian3.dot(site, other) > 0))
    .reduce((largest, next) => (next.length > largest.length ? next : largest));
}

/** The place that the camera stands over: the sites' middle, moved towards the equator. */
function viewpointOf(sites: readonly Cartesian3[]): Cartographic {
  const group = largestGroupOf(sites);
  const sum = group.reduce((total, site) => Cartesian3.add(total, site, total), new Cartesian3());
  const spreadRad = Math.max(...group.map((site) => Cartesian3.angleBetween(site, sum)));
  const slantRad = Math.min(SLANT_RAD, Math.max(0, WIDEST_SLANT_RAD - spreadRad));

  const { longitude, latitude } = Cartographic.fromCartesian(sum);
  return new Cartographic(longitude, latitude - Math.sign(latitude) * slantRad);
}

/** Shows the whole Earth, turned so that the sites stand a little off its middle. */
export function frameSites(scene: Scene, sites: readonly Cartesian3[]): void {
  const { camera, canvas, screenSpaceCameraController } = scene;
  screenSpaceCameraController.minimumZoomDistance = NEAREST_M;
  screenSpaceCameraController.maximumZoomDistance = FARTHEST_M;
  if (camera.frustum instanceof PerspectiveFrustum) camera.frustum.fov = FIELD_OF_VIEW_RAD;

  // The field of view spans the longer side.
  const { clientWidth, clientHeight } = canvas;
  const shortOverLong = Math.min(clientWidth / clientHeight, clientHeight / clientWidth);
  const earthRad = Math.atan(EARTH_SHARE * shortOverLong * Math.tan(FIELD_OF_VIEW_RAD / 2));
  const heightM = EARTH_RADIUS_M / Math.sin(earthRad) - EARTH_RADIUS_M;

  const { longitude, latitude } = viewpointOf(sites);
  camera.setView({ destination: Cartesian3.fromRadians(longitude, latitude, heightM) });
}

/** Returns whether the key is one that steers. */
export function steerByKey(camera: Camera, key: string): boolean {
  const heightM = camera.positionCartographic.height;
  const turnRad = KEY_TURN_RAD * Math.min(1, heightM / EARTH_RADIUS_M);
  const zoomIn = (): void => camera.zoomIn(Math.min(heightM * KEY_ZOOM, heightM - NEAREST_M));

  const moves: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => camera.rotateLeft(turnRad),
    ArrowRight: () => camera.rotateRight(turnRad),
    ArrowUp: () => camera.rotateDown(turnRad),
    ArrowDown: () => camera.rotateUp(turnRad),
    '+': zoomIn,
    '=': zoomIn,
    '-': () => camera.zoomOut(Math.min(heightM * KEY_ZOOM, FARTHEST_M - heightM)),
  };
  moves[key]?.();
  return key in moves;
}
