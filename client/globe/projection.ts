import { Cartesian3, Ellipsoid, type Scene } from 'cesium';

export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
  readonly isBehindEarth: boolean;
}

/** Just under 1, so that a site on the surface is not hidden by the ground it stands on. */
const SOLID_RADIUS = 0.9995;
/** A line from the ground is cut where it is this near the camera, as a share of its start's depth. */
const NEAREST_DEPTH_SHARE = 0.05;

function isBehindEarth(cameraPosition: Cartesian3, position: Cartesian3): boolean {
  // In scaled space the Earth is the unit sphere.
  const eye = Ellipsoid.WGS84.transformPositionToScaledSpace(cameraPosition);
  const target = Ellipsoid.WGS84.transformPositionToScaledSpace(position);
  const sight = Cartesian3.subtract(target, eye, new Cartesian3());

  const nearestShare = -Cartesian3.dot(eye, sight) / Cartesian3.magnitudeSquared(sight);
  const share = Math.min(Math.max(nearestShare, 0), 1);
  return Cartesian3.magnitude(Cartesian3.lerp(eye, target, share, sight)) < SOLID_RADIUS;
}

/** In CSS pixels. Null for no position, or for one behind the camera. */
export function project(scene: Scene, position: Cartesian3 | null): ScreenPoint | null {
  const point = position && scene.cartesianToCanvasCoordinates(position);
  if (!position || !point) return null;
  return {
    x: point.x,
    y: point.y,
    isBehindEarth: isBehindEarth(scene.camera.positionWC, position),
  };
}

/**
 * The far end of a line from the ground. A high satellite can be behind the camera, and then this
 * is a point off the screen on the way to it.
 */
export function projectEnd(
  scene: Scene,
  ground: Cartesian3,
  end: Cartesian3 | null,
): ScreenPoint | null {
  if (!end) return null;
  const { positionWC, directionWC } = scene.camera;
  const [groundM, endM] = [ground, end].map((position) =>
    Cartesian3.dot(Cartesian3.subtract(position, positionWC, new Cartesian3()), directionWC),
  );

  const nearestM = NEAREST_DEPTH_SHARE * groundM;
  if (endM >= nearestM) return project(scene, end);
  const share = (groundM - nearestM) / (groundM - endM);
  return project(scene, Cartesian3.lerp(ground, end, share, new Cartesian3()));
}
