// Where on the WGS 84 ellipsoid a satellite stands at or above an elevation.
import { eciToGeodetic } from 'satellite.js';
import { RAD_PER_DEG } from '../../orbit/angles.ts';
import { type EcefKm, siteEcefKm } from '../../orbit/frames.ts';
import { cutRing, type LonLat, traceCurve } from './map-lines.ts';

const FEWEST_CORNERS = 48;
/** A quarter of the way round the Earth, halved to under a metre. */
const HALVINGS = 24;

/** The point whose vertical passes through the position. */
export function pointBelow(positionKm: EcefKm): LonLat {
  // At a sidereal time of 0 the two frames are one.
  const { longitude, latitude } = eciToGeodetic(positionKm, 0);
  return [longitude / RAD_PER_DEG, latitude / RAD_PER_DEG];
}

/** The outer ring of each polygon: two if the date line cuts the footprint, and otherwise one. */
export function footprintOf(positionKm: EcefKm, maskDeg: number): LonLat[][] {
  const centre = pointBelow(positionKm);
  const maskSine = Math.sin(maskDeg * RAD_PER_DEG);

  const edgeAt = (turns: number): LonLat => {
    const azimuthRad = -2 * Math.PI * (turns % 1);
    let [insideRad, outsideRad] = [0, Math.PI / 2];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const arcRad = (insideRad + outsideRad) / 2;
      const sine = elevationSine(positionKm, pointFrom(centre, azimuthRad, arcRad));
      if (sine >= maskSine) insideRad = arcRad;
      else outsideRad = arcRad;
    }
    return pointFrom(centre, azimuthRad, insideRad);
  };

  const turns = Array.from({ length: FEWEST_CORNERS + 1 }, (_, corner) => corner / FEWEST_CORNERS);
  return cutRing(traceCurve(edgeAt, turns));
}

/** The place whose vertical is tilted by an arc from that of the centre. */
function pointFrom([lonDeg, latDeg]: LonLat, azimuthRad: number, arcRad: number): LonLat {
  const latRad = latDeg * RAD_PER_DEG;
  const up = Math.cos(arcRad);
  const north = Math.sin(arcRad) * Math.cos(azimuthRad);
  const east = Math.sin(arcRad) * Math.sin(azimuthRad);

  const outward = up * Math.cos(latRad) - north * Math.sin(latRad);
  const polar = up * Math.sin(latRad) + north * Math.cos(latRad);
  return [
    aroundGreenwichDeg(lonDeg + Math.atan2(east, outward) / RAD_PER_DEG),
    Math.atan2(polar, Math.sqrt(east * east + outward * outward)) / RAD_PER_DEG,
  ];
}

/** From −180 to 180. */
export function aroundGreenwichDeg(lonDeg: number): number {
  return Math.abs(lonDeg) > 180 ? lonDeg - 360 * Math.sign(lonDeg) : lonDeg;
}

function elevationSine(positionKm: EcefKm, [lonDeg, latDeg]: LonLat): number {
  const siteKm = siteEcefKm({ latDeg, lonDeg, heightM: 0 });
  const [x, y, z] = [positionKm.x - siteKm.x, positionKm.y - siteKm.y, positionKm.z - siteKm.z];
  const [lonRad, latRad] = [lonDeg * RAD_PER_DEG, latDeg * RAD_PER_DEG];

  const outwardKm = x * Math.cos(lonRad) + y * Math.sin(lonRad);
  const upKm = outwardKm * Math.cos(latRad) + z * Math.sin(latRad);
  return upKm / Math.sqrt(x * x + y * y + z * z);
}
