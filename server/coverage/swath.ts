// Which sites could see a satellite during a step, judged from the step's two samples alone.
// All angles are at the Earth's centre.
import { DAY_MS } from '../common/time.ts';
import { RAD_PER_DEG } from '../orbit/angles.ts';
import { siteEcefKm } from '../orbit/frames.ts';
import { lowestDegOf, type MaskedSite } from './mask.ts';
import { SiteIndex } from './site-index.ts';
import { STEP_MS, type Track } from './track.ts';

/** A site's vertical misses the Earth's centre by at most 0.193°. */
const VERTICAL_TILT_RAD = 0.2 * RAD_PER_DEG;
const EARTH_TURN_PER_STEP_RAD = (2 * Math.PI * 1.003 * STEP_MS) / DAY_MS;
/** Between samples, gravity lets a satellite climb this far per unit of eccentricity. */
const CLIMB_KM = 140;
/** And the Earth's flattening this far. */
const WOBBLE_KM = 3;
/** Satellites of like reach share an index. */
const INDEX_GRADE_RAD = 3 * RAD_PER_DEG;

export class Swath {
  /** After `sweep`, the numbers of the sites that it counted. */
  readonly sites: Int32Array;
  /** x, y and z of each site's unit vector. */
  readonly #directions: Float64Array;
  readonly #lowestRadiusKm: number;
  readonly #lowestRad: number;
  readonly #indexes = new Map<number, SiteIndex>();

  // For the present track.
  #index: SiteIndex;
  #sinHalfWidth = Number.NaN;
  #cosHalfLength = Number.NaN;

  constructor(sites: readonly MaskedSite[]) {
    const originsKm = sites.map(siteEcefKm);
    const radiiKm = originsKm.map(({ x, y, z }) => Math.hypot(x, y, z));
    const masksDeg = sites.map((site) => lowestDegOf(site.maskDeg));

    this.sites = new Int32Array(sites.length);
    this.#directions = Float64Array.from(
      originsKm.flatMap(({ x, y, z }, index) => [x, y, z].map((km) => km / radiiKm[index])),
    );
    this.#lowestRadiusKm = least(radiiKm);
    this.#lowestRad = least(masksDeg) * RAD_PER_DEG - VERTICAL_TILT_RAD;
    this.#index = this.#indexFor(0);
  }

  /** Sizes the swath for the highest and the fastest part of a track. */
  fit(track: Track): void {
    const { radiusKm, turnRad } = extremesOf(track);
    const topKm = radiusKm + CLIMB_KM * track.orbit.elementSet.eccentricity + WOBBLE_KM;
    // Twice what the Earth's turning can bend the path away from a great circle.
    const bendRad = (EARTH_TURN_PER_STEP_RAD * (2 * turnRad + EARTH_TURN_PER_STEP_RAD)) / 4;
    const halfWidthRad = this.#reachRad(topKm) + bendRad + track.errorRad;
    const halfLengthRad = Math.min(halfWidthRad + turnRad / 2, Math.PI);

    this.#sinHalfWidth = Math.sin(Math.min(halfWidthRad, Math.PI / 2));
    this.#cosHalfLength = Math.cos(halfLengthRad);
    this.#index = this.#indexFor(halfLengthRad);
  }

  /** Fills `sites`, and returns how many there are. */
  sweep(track: Track, step: number): number {
    const { samplesKm } = track;
    const at = track.indexOf(step);
    const fromScale = 1 / radiusKmAt(samplesKm, at);
    const toScale = 1 / radiusKmAt(samplesKm, at + 3);
    if (Number.isNaN(fromScale + toScale)) return this.#takeAll();

    const fromX = samplesKm[at] * fromScale;
    const fromY = samplesKm[at + 1] * fromScale;
    const fromZ = samplesKm[at + 2] * fromScale;
    const sumX = fromX + samplesKm[at + 3] * toScale;
    const sumY = fromY + samplesKm[at + 4] * toScale;
    const sumZ = fromZ + samplesKm[at + 5] * toScale;
    const scale = 1 / Math.sqrt(sumX * sumX + sumY * sumY + sumZ * sumZ);

    const middleX = sumX * scale;
    const middleY = sumY * scale;
    const middleZ = sumZ * scale;
    const near = this.#index.near(middleX, middleY, middleZ);
    if (near.length === 0) return 0;

    const acrossX = fromY * middleZ - fromZ * middleY;
    const acrossY = fromZ * middleX - fromX * middleZ;
    const acrossZ = fromX * middleY - fromY * middleX;
    const widest = this.#sinHalfWidth * Math.sqrt(acrossX ** 2 + acrossY ** 2 + acrossZ ** 2);

    const directions = this.#directions;
    let count = 0;
    for (let index = 0; index < near.length; index++) {
      const site = near[index];
      const x = directions[3 * site];
      const y = directions[3 * site + 1];
      const z = directions[3 * site + 2];
      const isBeside = Math.abs(x * acrossX + y * acrossY + z * acrossZ) <= widest;
      const isNear = x * middleX + y * middleY + z * middleZ >= this.#cosHalfLength;

      // No branch here, since the processor could never predict it.
      this.sites[count] = site;
      count += Number(isBeside) & Number(isNear);
    }
    return count;
  }

  #takeAll(): number {
    for (const site of this.sites.keys()) this.sites[site] = site;
    return this.sites.length;
  }

  /** The widest angle between any site and a satellite above its mask. */
  #reachRad(satelliteRadiusKm: number): number {
    if (satelliteRadiusKm <= this.#lowestRadiusKm) return Math.PI;

    const ratio = this.#lowestRadiusKm / satelliteRadiusKm;
    return Math.acos(ratio * Math.cos(this.#lowestRad)) - this.#lowestRad;
  }

  #indexFor(angleRad: number): SiteIndex {
    const grade = Math.ceil(angleRad / INDEX_GRADE_RAD);
    const index =
      this.#indexes.get(grade) ?? new SiteIndex(this.#directions, grade * INDEX_GRADE_RAD);
    this.#indexes.set(grade, index);
    return index;
  }
}

/** The largest radius and the widest turn in a step. A NaN loses every comparison, and so is left out. */
function extremesOf({ samplesKm }: Track): { radiusKm: number; turnRad: number } {
  let radiusKm = 0;
  let leastCos = 1;
  let fromKm = radiusKmAt(samplesKm, 0);

  for (let at = 3; at < samplesKm.length; at += 3) {
    const toKm = radiusKmAt(samplesKm, at);
    const product =
      samplesKm[at - 3] * samplesKm[at] +
      samplesKm[at - 2] * samplesKm[at + 1] +
      samplesKm[at - 1] * samplesKm[at + 2];
    if (product < leastCos * fromKm * toKm) leastCos = product / (fromKm * toKm);
    if (toKm > radiusKm) radiusKm = toKm;
    fromKm = toKm;
  }
  return { radiusKm, turnRad: Math.acos(Math.max(-1, leastCos)) };
}

function radiusKmAt(samplesKm: Float64Array, at: number): number {
  return Math.sqrt(samplesKm[at] ** 2 + samplesKm[at + 1] ** 2 + samplesKm[at + 2] ** 2);
}

function least(values: readonly number[]): number {
  return values.reduce((lowest, value) => Math.min(lowest, value), Number.POSITIVE_INFINITY);
}
