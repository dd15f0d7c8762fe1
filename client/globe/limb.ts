import { Cartesian3, Ellipsoid, type Scene } from 'cesium';
import type { Pen } from './pen.ts';
import { project } from './projection.ts';

const LIMB_POINTS = 180;
const HAZE = '#7fa6d9';
const STROKES = [
  { widthPx: 16, alpha: 0.025 },
  { widthPx: 9, alpha: 0.04 },
  { widthPx: 4, alpha: 0.08 },
  { widthPx: 1.5, alpha: 0.4 },
];

/** Where the camera's lines of sight graze the Earth. The last point is the first again. */
function limbOf(cameraPosition: Cartesian3): Cartesian3[] {
  // In scaled space the Earth is the unit sphere, and its limb a circle.
  const eye = Ellipsoid.WGS84.transformPositionToScaledSpace(cameraPosition);
  const nearness = 1 / Cartesian3.magnitudeSquared(eye);
  const radius = Math.sqrt(1 - nearness);

  const across = Cartesian3.mostOrthogonalAxis(eye, new Cartesian3());
  Cartesian3.normalize(Cartesian3.cross(eye, across, across), across);
  const up = Cartesian3.cross(eye, across, new Cartesian3());
  Cartesian3.normalize(up, up);

  return Array.from({ length: LIMB_POINTS + 1 }, (_, step) => {
    const angleRad = (2 * Math.PI * step) / LIMB_POINTS;
    const along = (axis: 'x' | 'y' | 'z'): number =>
      eye[axis] * nearness +
      radius * (across[axis] * Math.cos(angleRad) + up[axis] * Math.sin(angleRad));
    const scaled = new Cartesian3(along('x'), along('y'), along('z'));
    return Ellipsoid.WGS84.transformPositionFromScaledSpace(scaled);
  });
}

/** A haze that outlines the Earth by night too, at a fraction of the cost of Cesium's atmosphere. */
export function drawLimb(scene: Scene, pen: Pen): void {
  const points = limbOf(scene.camera.positionWC).map((position) => project(scene, position));
  if (!points.every((point) => point !== null)) return;

  for (const stroke of STROKES) pen.line(points, { colour: HAZE, ...stroke });
}
