// Links between satellites: the main chord's, the selection's fingers, and the lasers.
import { PALETTE } from '../palette.ts';
import { type RingLink, ringLinksAround, showsAllRingLinks } from '../state/ring-links.ts';
import { arcBetween } from './arc.ts';
import { visibleSpotOf } from './lens.ts';
import { drawPath, type Line, type Picture } from './picture.ts';
import { angleRadBetween, blend, lengthOf, scaled, unit } from './vector.ts';

/** Longer links rise higher, so that links along one orbit do not lie on top of each other. */
const RISE_KM_PER_RAD = 160;

const RING: Line = { sign: 'ringLink', colour: PALETTE.ring, widthPx: 1 };
const FOCUSED_RING: Line = { ...RING, widthPx: 1.75, showsThrough: true };
/** Links to the far side swing wide of their orbit, and would dominate if they did not fade. */
const HALF_FADED_RAD = 1.2;
const SERVING_ALPHA = 0.9;
const BACKGROUND_ALPHA = 0.32;

const FINGER: Line = { ...RING, sign: 'finger', widthPx: 1.25, alpha: 0.7, dashPx: [5, 4] };
const FAINT_FINGER: Line = { ...FINGER, widthPx: 1, alpha: 0.2 };
const LASER: Line = { sign: 'laser', colour: PALETTE.satellite, widthPx: 1, alpha: 0.17 };
const FOCUSED_LASER: Line = { ...LASER, widthPx: 1.5, alpha: 0.7 };
const FAILED_LASER: Line = {
  sign: 'failedLaser',
  colour: PALETTE.outage,
  widthPx: 1.25,
  alpha: 0.8,
  dashPx: [3, 3],
};

function drawLink(picture: Picture, from: string, to: string, line: Line): void {
  const [start, end] = [picture.sky.satellite(from), picture.sky.satellite(to)];
  if (start && end) drawPath(picture, arcBetween(start, end, RISE_KM_PER_RAD), line);
}

function markEnd({ lens, sky, pen }: Picture, node: string): void {
  const spot = visibleSpotOf(lens, sky.satellite(node));
  if (spot) pen.mark(spot, { shape: 'ring', radiusPx: 3.5, colour: PALETTE.ring });
}

/** The main chord: an arc from a satellite to its successor. */
export class RingLayer {
  #links: RingLink[] = [];
  #linksMadeFrom: readonly unknown[] = [];

  draw(picture: Picture): void {
    const { player, focus, sites } = picture;
    const replay = player.replay.value;
    if (!replay) return;

    const focused = String(focus.satelliteId.value);
    const ways = sites.isCrowded ? [] : [...player.ways.value.values()];
    const bold = [focused, ...ways.map(({ satelliteId }) => String(satelliteId))];

    const inputs = [replay, replay.mainChordChanges, bold.join()];
    if (inputs.some((input, index) => input !== this.#linksMadeFrom[index])) {
      const around = showsAllRingLinks(player.run) ? null : new Set(bold);
      this.#links = ringLinksAround(replay.mainChord, around);
      this.#linksMadeFrom = inputs;
    }

    for (const link of this.#links) {
      const [node, successor] = link;
      if (link.includes(focused) && picture.theme === null) {
        drawLink(picture, node, successor, FOCUSED_RING);
        markEnd(picture, node === focused ? successor : node);
      } else {
        const isServing = bold.includes(node) || bold.includes(successor);
        const alpha =
          (isServing && picture.theme === null ? SERVING_ALPHA : BACKGROUND_ALPHA) *
          fadingOf(picture, link);
        drawLink(picture, node, successor, { ...RING, alpha });
      }
    }
  }
}

function fadingOf({ sky }: Picture, link: RingLink): number {
  const [start, end] = link.map((node) => sky.satellite(node));
  const angleRad = start && end ? angleRadBetween(start, end) : 0;
  return 1 / (1 + (angleRad / HALF_FADED_RAD) ** 2);
}

export function drawFingers(picture: Picture): void {
  const node = picture.focus.node.answer.value;
  const seat = node?.rings.find(({ subChord }) => subChord === null);
  if (!node || !seat) return;

  for (const { address } of seat.fingers) {
    drawLink(picture, node.address, address, picture.theme ? FAINT_FINGER : FINGER);
    if (!picture.theme) markEnd(picture, address);
  }
}

export function drawLasers(picture: Picture): void {
  const { lens, sky, pen, details, focus } = picture;
  const lasers = details.lasers.answer.value;
  const focused = focus.satelliteId.value;

  for (const [from, to] of lasers?.links ?? []) {
    const [start, end] = [sky.satellite(from), sky.satellite(to)];
    const line = from === focused || to === focused ? FOCUSED_LASER : LASER;
    if (start && end) drawPath(picture, arcBetween(start, end), line);
  }

  for (const [from, to] of lasers?.down ?? []) {
    const [start, end] = [sky.satellite(from), sky.satellite(to)];
    if (!start || !end) continue;
    drawPath(picture, arcBetween(start, end), FAILED_LASER);

    const middle = scaled(unit(blend(start, 1, end, 1)), (lengthOf(start) + lengthOf(end)) / 2);
    const spot = visibleSpotOf(lens, middle);
    if (spot) pen.mark(spot, { shape: 'cross', radiusPx: 2.5, colour: PALETTE.outage });
  }
}
