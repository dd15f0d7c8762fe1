import { Cartesian3 } from 'cesium';

const ARC_SEGMENTS = 48;

/** A unit vector at right angles to `start`, on the great circle towards `end`. */
function headingOf(start: Cartesian3, end: Cartesian3): Cartesian3 {
  const normal = Cartesian3.cross(start, end, new Cartesian3());
  // Points in line with the Earth's centre lie on every great circle, so any will do.
  if (Cartesian3.magnitude(normal) < 1) Cartesian3.mostOrthogonalAxis(start, normal);
  const heading = Cartesian3.cross(normal, start, new Cartesian3());
  return Cartesian3.normalize(heading, heading);
}

/** A path over the Earth, always of the same number of points, which Cesium redraws cheaply. */
export function arcBetween(start: Cartesian3, end: Cartesian3, riseMPerRad = 0): Cartesian3[] {
  const angleRad = Cartesian3.angleBetween(start, end);
  const [startM, endM] = [Cartesian3.magnitude(start), Cartesian3.magnitude(end)];
  const heading = headingOf(start, end);

  return Array.from({ length: ARC_SEGMENTS + 1 }, (_, segment) => {
    const share = segment / ARC_SEGMENTS;
    const riseM = riseMPerRad * angleRad * Math.sin(Math.PI * share);
    const radiusM = startM + (endM - startM) * share + riseM;
    const along = (Math.cos(share * angleRad) * radiusM) / startM;
    const across = Math.sin(share * angleRad) * radiusM;

    return new Cartesian3(
      start.x * along + heading.x * across,
      start.y * along + heading.y * across,
      start.z * along + heading.z * across,
    );
  });
}
