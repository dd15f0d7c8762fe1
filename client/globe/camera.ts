import type { CameraPlace, GroundPoint, View } from '../state/view.ts';
import type { Workspace } from '../state/workspace.ts';
import { between, closeOver, heightKmToSee, homeOver } from './framing.ts';
import { compassAt, groundUnder, wrapLonDeg } from './geodesy.ts';
import { HOME_HEIGHT_KM } from './lens.ts';
import type { Site, Sky } from './sky.ts';
import { clamp, dot } from './vector.ts';

const NEAREST_KM = 600;
/** With no satellites to fly through, for rings that lie in one town. */
const NEAREST_TO_GROUND_KM = 5;
const FARTHEST_KM = 300_000;
/** A pass of a low satellite fills the clearing from here. */
const PASS_HEIGHT_KM = 8000;
/** In this time the camera goes about two thirds of the way that is left. */
const EASING_MS = 130;
/** As a share of the whole Earth's view. It is well under a pixel. */
const ARRIVED = 0.0005;

function partWay(from: CameraPlace, to: CameraPlace, share: number): CameraPlace {
  return {
    latDeg: from.latDeg + (to.latDeg - from.latDeg) * share,
    lonDeg: wrapLonDeg(from.lonDeg + wrapLonDeg(to.lonDeg - from.lonDeg) * share),
    heightKm: from.heightKm * (to.heightKm / from.heightKm) ** share,
  };
}

function isNear(place: CameraPlace, goal: CameraPlace): boolean {
  const turnDeg = Math.hypot(goal.latDeg - place.latDeg, wrapLonDeg(goal.lonDeg - place.lonDeg));
  const turn = (turnDeg / 90) * (HOME_HEIGHT_KM / goal.heightKm);
  return turn < ARRIVED && Math.abs(place.heightKm / goal.heightKm - 1) < 4 * ARRIVED;
}

/** Glides to wherever the view, the selection or the user sends it, and tells the view. */
export class Camera {
  /** A new object whenever it has moved. */
  place: CameraPlace;

  readonly #workspace: Workspace;
  readonly #view: View;
  readonly #sky: Sky;
  readonly #nearestKm: number;
  readonly #home: CameraPlace;
  #goal: CameraPlace;
  /** The view's camera as it was last read or written. */
  #agreed: CameraPlace | null;
  #hasNews = false;
  #followed: unknown = null;

  constructor(workspace: Workspace, sky: Sky) {
    this.#workspace = workspace;
    this.#view = workspace.view;
    this.#sky = sky;
    this.#nearestKm = sky.run.hasSatellites ? NEAREST_KM : NEAREST_TO_GROUND_KM;
    const sites = Array.from(sky.sites.values(), ({ position }) => position);
    this.#home = sky.run.hasSatellites ? homeOver(sites) : closeOver(sites, this.#nearestKm);
    this.#agreed = this.#view.camera.peek();
    this.#goal = this.#agreedPlace();
    this.place = this.#goal;
  }

  /** Returns to the first view. */
  reset(): void {
    this.#view.follows.value = false;
    this.#view.camera.value = null;
    this.#goal = this.#home;
    this.#hasNews = false;
  }

  /** At once, as under a dragging hand. */
  moveTo(point: GroundPoint): void {
    this.glideTo(point);
    this.place = this.#goal;
  }

  glideTo(point: GroundPoint): void {
    this.#view.follows.value = false;
    this.#aim(point, this.#goal.heightKm);
  }

  /** @param towards What should stay under the pointer on the way in. */
  zoom(factor: number, shown: CameraPlace, towards: GroundPoint | null): void {
    const farthestKm = this.#view.projection.value === '2d' ? HOME_HEIGHT_KM : FARTHEST_KM;
    const fromKm = Math.min(this.#goal.heightKm, farthestKm);
    const heightKm = clamp(fromKm * factor, this.#nearestKm, farthestKm);

    if (towards && heightKm < shown.heightKm && !this.#view.follows.value) {
      const share = 1 - heightKm / shown.heightKm;
      this.place = shown;
      this.#aim(partWay(shown, { ...towards, heightKm }, share), heightKm);
    } else {
      this.#aim(this.#goal, heightKm);
    }
  }

  /** @param isHeld Whether a drag is under way. The view hears of it afterwards. */
  advance(elapsedMs: number, isHeld: boolean): void {
    const { camera, follows } = this.#view;
    if (camera.value !== this.#agreed) {
      this.#agreed = camera.value;
      this.#goal = this.#agreedPlace();
      this.#hasNews = false;
    }
    this.#attendToSelection();

    const share = 1 - Math.exp(-elapsedMs / EASING_MS);
    const isThere = isNear(this.place, this.#goal);
    this.place = isThere ? this.#goal : partWay(this.place, this.#goal, share);

    const isMoving = follows.value && this.#workspace.player.isPlaying.value;
    if (this.#hasNews && this.place === this.#goal && !isHeld && !isMoving) {
      this.#hasNews = false;
      this.#agreed = this.place;
      camera.value = this.place;
    }
  }

  #placeOver({ latDeg, lonDeg }: GroundPoint, wishedKm: number): CameraPlace {
    const heightKm = clamp(wishedKm, this.#nearestKm, FARTHEST_KM);
    return { latDeg, lonDeg: wrapLonDeg(lonDeg), heightKm };
  }

  #agreedPlace(): CameraPlace {
    return this.#agreed ? this.#placeOver(this.#agreed, this.#agreed.heightKm) : this.#home;
  }

  #aim(point: GroundPoint, heightKm: number): void {
    const goal = this.#placeOver(point, heightKm);
    const { latDeg, lonDeg } = this.#goal;
    const isOverSame = goal.latDeg === latDeg && goal.lonDeg === lonDeg;
    if (isOverSame && goal.heightKm === this.#goal.heightKm) return;

    this.#goal = goal;
    this.#hasNews = true;
  }

  #attendToSelection(): void {
    const { follows, seeksSelection, selection } = this.#view;
    if (selection.value === null) follows.value = false;

    const followed = follows.value ? selection.value : null;
    const isNewPass = followed?.kind === 'pass' && followed !== this.#followed;
    // Until a seek has landed, the satellites are where they were at another time.
    if (this.#workspace.player.soughtMs.value !== null) return;

    this.#followed = followed;
    if (!followed && !seeksSelection.value) return;
    const isFound = this.#aimAtSelection(isNewPass ? PASS_HEIGHT_KM : this.#goal.heightKm);

    // A selected lookup is fetched before its origin is known.
    const isAwaited = selection.value?.kind === 'lookup' && !isFound;
    if (!isAwaited) seeksSelection.value = false;
  }

  /** Returns whether the selection has a place. */
  #aimAtSelection(wishedKm: number): boolean {
    const { focus } = this.#workspace;
    const satellite = this.#sky.satellite(focus.satelliteId.value);
    const site = this.#sky.sites.get(focus.subChord.value ?? '') ?? this.#originSite();
    const subject = site?.position ?? satellite;
    if (!subject) return false;

    const point = site && satellite ? between(site.position, satellite) : groundUnder(subject);
    const { up } = compassAt(point);
    const isSatelliteNear = satellite !== null && dot(satellite, up) > 0;
    const inSight = isSatelliteNear ? [subject, satellite] : [subject];
    const leastKm = Math.max(...inSight.map((at) => heightKmToSee(at, up) + this.#nearestKm));
    this.#aim(point, Math.max(wishedKm, leastKm));
    return true;
  }

  #originSite(): Site | undefined {
    const selected = this.#view.selection.value;
    if (selected?.kind === 'probe') return this.#sky.siteOf(selected.origin);

    const lookup = this.#workspace.player.lookupShow.lookup.value;
    const isOnShow = selected?.kind === 'lookup' && lookup?.id === selected.lookupId;
    return isOnShow ? this.#sky.sites.get(lookup.subChord) : undefined;
  }
}
