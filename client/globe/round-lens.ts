import type { CameraPlace, GroundPoint } from '../state/view.ts';
import {
  type Compass,
  compassAt,
  EQUATOR_KM,
  fromRoundSpace,
  groundUnder,
  KM_PER_DEG,
  POLE_KM,
  positionOver,
  RAD_PER_DEG,
  toRoundSpace,
  wrapLonDeg,
} from './geodesy.ts';
import {
  HOME_HEIGHT_KM,
  type Lens,
  middleOf,
  type Point,
  type Spot,
  type Stretch,
  type Viewport,
} from './lens.ts';
import { blend, clamp, dot, scaled, unit, type Vector } from './vector.ts';

/** The Earth's radius over the clearing's shorter side. The rest is for low orbits. */
const EARTH_SHARE = 0.44;
/** The focal length over the clearing's shorter side. */
export const FOCAL_SHARE =
  EARTH_SHARE / Math.tan(Math.asin(EQUATOR_KM / (EQUATOR_KM + HOME_HEIGHT_KM)));

/** Just under 1, so that a site is not hidden by the ground that it stands on. */
const SOLID_RADIUS_SQUARED = 0.9995;
/** Well under the lowest that the camera goes. */
const NEAREST_KM = 1;
const LIMB_BISECTIONS = 6;
/** Near a pole, a drag would otherwise spin the globe. */
const LEAST_PARALLEL = 0.35;

/**
 * Whether a line of sight passes through the Earth, all in round space.
 * @param towards The dot product of the line with the way from the eye to the Earth's centre.
 */
function meetsEarth(eyeSquared: number, towards: number, lengthSquared: number): boolean {
  if (towards <= 0 || towards >= lengthSquared) return false;
  return (eyeSquared - SOLID_RADIUS_SQUARED) * lengthSquared < towards * towards;
}

/** The globe in perspective, from straight above a place, with north up. */
export class RoundLens implements Lens {
  readonly viewport: Viewport;
  readonly place: CameraPlace;
  readonly middle: Point;
  readonly focalPx: number;
  readonly eye: Vector;
  readonly compass: Compass;
  readonly #roundEye: Vector;
  readonly #roundEyeSquared: number;

  constructor(viewport: Viewport, place: CameraPlace) {
    const { clearing } = viewport;
    this.viewport = viewport;
    this.place = place;
    this.middle = middleOf(clearing);
    this.focalPx = FOCAL_SHARE * Math.min(clearing.width, clearing.height);
    this.eye = positionOver(place, place.heightKm);
    this.compass = compassAt(place);
    this.#roundEye = toRoundSpace(this.eye);
    this.#roundEyeSquared = dot(this.#roundEye, this.#roundEye);
  }

  get pxPerKm(): number {
    return this.focalPx / this.place.heightKm;
  }

  get earthRadiusPx(): number {
    return this.focalPx / Math.sqrt(this.#roundEyeSquared - 1);
  }

  locate(position: Vector): Spot | null {
    const { east, north, up } = this.compass;
    const sight = blend(position, 1, this.eye, -1);
    const depthKm = -dot(sight, up);
    if (depthKm <= NEAREST_KM) return null;

    const pxPerKm = this.focalPx / depthKm;
    const round = toRoundSpace(sight);
    return {
      x: this.middle.x + pxPerKm * dot(sight, east),
      y: this.middle.y - pxPerKm * dot(sight, north),
      isBehindEarth: meetsEarth(
        this.#roundEyeSquared,
        -dot(this.#roundEye, round),
        dot(round, round),
      ),
    };
  }

  locateAll(ecefKm: Float64Array, pointsPx: Float32Array): void {
    const { x: eyeX, y: eyeY, z: eyeZ } = this.eye;
    const { x: eastX, y: eastY } = scaled(this.compass.east, this.focalPx);
    const { x: northX, y: northY, z: northZ } = scaled(this.compass.north, this.focalPx);
    const { x: upX, y: upY, z: upZ } = this.compass.up;
    const { x: middleX, y: middleY } = this.middle;
    const eyeSquared = this.#roundEyeSquared;
    const [level, polar] = [EQUATOR_KM ** -2, POLE_KM ** -2];

    for (let from = 0, to = 0; from < ecefKm.length; from += 3, to += 2) {
      const x = ecefKm[from] - eyeX;
      const y = ecefKm[from + 1] - eyeY;
      const z = ecefKm[from + 2] - eyeZ;
      const depthKm = -(x * upX + y * upY + z * upZ);
      const towards = -((x * eyeX + y * eyeY) * level + z * eyeZ * polar);
      const lengthSquared = (x * x + y * y) * level + z * z * polar;

      const isShown = depthKm > NEAREST_KM && !meetsEarth(eyeSquared, towards, lengthSquared);
      pointsPx[to] = isShown ? middleX + (x * eastX + y * eastY) / depthKm : Number.NaN;
      pointsPx[to + 1] = middleY - (x * northX + y * northY + z * northZ) / depthKm;
    }
  }

  trace(path: readonly Vector[]): Stretch[] {
    const stretches: Stretch[] = [];
    let open: Stretch | undefined;

    for (let index = 0; index < path.length; index++) {
      const spot = this.locate(path[index]);
      if (!spot) {
        open = undefined;
        continue;
      }
      if (open === undefined || open.isBehindEarth !== spot.isBehindEarth) {
        const limb: Point[] = open ? this.#limbBetween(path[index - 1], path[index], open) : [];
        open?.points.push(...limb);
        open = { points: limb, isBehindEarth: spot.isBehindEarth };
        stretches.push(open);
      }
      open.points.push(spot);
    }
    return stretches;
  }

  cover(centre: Vector, edge: readonly Vector[]): Point[][] {
    const hub = this.locate(this.#keptInSight(centre));
    const strip: Point[] = [];
    let isInSight = this.#keptInSight(centre) === centre;

    for (const ground of edge) {
      const kept = this.#keptInSight(ground);
      const spot = this.locate(kept);
      if (hub && spot) strip.push(hub, spot);
      isInSight ||= kept === ground;
    }
    return isInSight ? [strip] : [];
  }

  groundAt({ x, y }: Point): GroundPoint | null {
    const { east, north, up } = this.compass;
    const aside = blend(east, x - this.middle.x, north, this.middle.y - y);
    const sight = unit(toRoundSpace(blend(aside, 1, up, -this.focalPx)));

    const nearest = -dot(this.#roundEye, sight);
    const depthSquared = 1 - this.#roundEyeSquared + nearest ** 2;
    if (depthSquared < 0) return null;
    const ground = blend(this.#roundEye, 1, sight, nearest - Math.sqrt(depthSquared));
    return groundUnder(fromRoundSpace(ground));
  }

  draggedBy({ x, y }: Point): GroundPoint {
    const { latDeg, lonDeg } = this.place;
    const degPerPx = 1 / (this.pxPerKm * KM_PER_DEG);
    const parallel = Math.max(Math.cos(latDeg * RAD_PER_DEG), LEAST_PARALLEL);
    return {
      latDeg: clamp(latDeg + y * degPerPx, -90, 90),
      lonDeg: wrapLonDeg(lonDeg - (x * degPerPx) / parallel),
    };
  }

  #limbBetween(start: Vector, end: Vector, { isBehindEarth }: Stretch): Point[] {
    let [before, after] = [start, end];
    for (let done = 0; done < LIMB_BISECTIONS; done++) {
      const middle = blend(before, 0.5, after, 0.5);
      if (this.locate(middle)?.isBehindEarth === isBehindEarth) before = middle;
      else after = middle;
    }
    const spot = this.locate(before);
    return spot ? [spot] : [];
  }

  /** The ground itself, or the nearest point of the limb if it is beyond that. */
  #keptInSight(ground: Vector): Vector {
    const round = toRoundSpace(ground);
    const facing = dot(round, this.#roundEye);
    if (facing >= 1) return ground;

    const nearness = 1 / this.#roundEyeSquared;
    const outwards = unit(blend(round, 1, this.#roundEye, -facing * nearness));
    return fromRoundSpace(blend(this.#roundEye, nearness, outwards, Math.sqrt(1 - nearness)));
  }
}
