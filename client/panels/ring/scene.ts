import type { WayEvent } from '../../../server/api/stream/protocol.ts';
import {
  bow,
  CENTRE,
  type Circle,
  type Curve,
  distanceBetween,
  type Point,
  pointAt,
  straight,
  turnOfPoint,
} from './geometry.ts';
import type { Frame, Place } from './layout.ts';
import type { Roster } from './roster.ts';

const REACH_PX = 7;
const SUB_CHORD_REACH_PX = 2;

export type Target =
  | { readonly kind: 'satellite'; readonly satelliteId: number }
  | { readonly kind: 'subChord'; readonly subChord: string };

interface Parts {
  readonly frame: Frame;
  readonly roster: Roster;
  readonly places: ReadonlyMap<string, Place>;
  readonly ways: ReadonlyMap<string, Pick<WayEvent, 'satelliteId'>>;
  /** For each sub-chord, every node's successor. */
  readonly rings: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

/** Where every node is in one picture, and what is at a point. */
export class Scene {
  readonly frame: Frame;
  readonly mainChord: Circle;
  readonly circles: ReadonlyMap<string, Circle>;
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.frame = parts.frame;
    this.mainChord = { ...CENTRE, radiusPx: parts.frame.mainRadiusPx };
    this.circles = new Map(
      Array.from(parts.places, ([name, { turn, distancePx, radiusPx }]) => [
        name,
        { ...pointAt(turn, distancePx), radiusPx },
      ]),
    );
  }

  pointOf(node: string | number | null): Point | null {
    if (node === null) return null;
    const turn = this.#parts.roster.turnOf(node);
    if (turn === undefined) return this.#pointOfGateway(String(node));
    return pointAt(turn, this.mainChord.radiusPx);
  }

  curveBetween(from: string, to: string): Curve | null {
    const [start, end] = [this.pointOf(from), this.pointOf(to)];
    if (!start || !end) return null;

    const { turns } = this.#parts.roster;
    return turns.has(from) && turns.has(to)
      ? bow(start, end, this.mainChord)
      : straight(start, end);
  }

  targetAt(point: Point): Target | null {
    const under = [...this.circles].filter(
      ([, circle]) => distanceBetween(point, circle) <= circle.radiusPx + SUB_CHORD_REACH_PX,
    );
    // An enlarged sub-chord lies over the others.
    const [top] = under.sort(([, first], [, second]) => second.radiusPx - first.radiusPx);
    if (top) return { kind: 'subChord', subChord: top[0] };

    const offRingPx = Math.abs(distanceBetween(point, CENTRE) - this.mainChord.radiusPx);
    if (offRingPx > REACH_PX) return null;
    const node = this.#parts.roster.nearestTo(turnOfPoint(point));
    return node === null ? null : { kind: 'satellite', satelliteId: Number(node) };
  }

  /** Gateways stand evenly in their ring's order, from the shared node's place facing inwards. */
  #pointOfGateway(address: string): Point | null {
    const { roster, ways, rings } = this.#parts;
    const seat = roster.seats.get(address);
    const circle = seat && this.circles.get(seat.subChord);
    if (!seat || !circle) return null;

    const satelliteId = ways.get(seat.subChord)?.satelliteId ?? null;
    const successor = rings.get(seat.subChord)?.get(String(satelliteId));
    const first = successor === undefined ? undefined : roster.seats.get(successor);
    const firstIndex = first?.subChord === seat.subChord ? first.index : 0;

    const step = ((seat.index - firstIndex + seat.count) % seat.count) + 1;
    return pointAt(turnOfPoint(CENTRE, circle) + step / (seat.count + 1), circle.radiusPx, circle);
  }
}
