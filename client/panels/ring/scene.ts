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
import type { Roster, Seat } from './roster.ts';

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
  readonly hasMainChord: boolean;
  readonly #parts: Parts;
  readonly #guests = new Map<string, ReadonlyMap<string, Point>>();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.frame = parts.frame;
    this.hasMainChord = parts.roster.turns.size > 0;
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

  /** A gateway's own. */
  subChordOf(address: string): string | undefined {
    return this.#parts.roster.seats.get(address)?.subChord;
  }

  isTemporary(address: string): boolean {
    return this.#parts.roster.seats.get(address)?.isTemporary ?? false;
  }

  /** @param subChord The ring that it is on. Among peer rings a shared node has a place on each. */
  curveBetween(from: string, to: string, subChord: string | null = null): Curve | null {
    const guests = this.hasMainChord || subChord === null ? null : this.guestsOn(subChord);
    const [start, end] = [from, to].map((node) => guests?.get(node) ?? this.pointOf(node));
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

  /** The gateways of other sub-chords that are on a ring, each behind the one that it follows. */
  guestsOn(subChord: string): ReadonlyMap<string, Point> {
    const guests = this.#guests.get(subChord) ?? this.#placeGuests(subChord);
    this.#guests.set(subChord, guests);
    return guests;
  }

  #placeGuests(subChord: string): Map<string, Point> {
    const { roster, rings } = this.#parts;
    const [ring, circle] = [rings.get(subChord), this.circles.get(subChord)];
    const guests = new Map<string, Point>();
    if (!ring || !circle) return guests;

    for (const [address, successor] of ring) {
      const seat = roster.seats.get(address);
      if (seat?.subChord !== subChord) continue;

      const following = new Set<string>();
      let next: string | undefined = successor;
      while (next && !following.has(next) && roster.seats.get(next)?.subChord !== subChord) {
        following.add(next);
        next = ring.get(next);
      }
      for (const [order, guest] of [...following].entries()) {
        const turn = (seat.index + (order + 1) / (following.size + 1)) / seat.count;
        guests.set(guest, pointAt(turn, circle.radiusPx, circle));
      }
    }
    return guests;
  }

  #pointOfGateway(address: string): Point | null {
    const seat = this.#parts.roster.seats.get(address);
    const circle = seat && this.circles.get(seat.subChord);
    if (!seat || !circle) return null;

    const turn = this.hasMainChord
      ? turnOfPoint(CENTRE, circle) + this.#turnsFromSharedNode(seat)
      : (seat.turn ?? seat.index / seat.count);
    return pointAt(turn, circle.radiusPx, circle);
  }

  /** The shared node's place faces inwards. Wired gateways follow it evenly, in their ring's order. */
  #turnsFromSharedNode(seat: Seat): number {
    const { roster, ways, rings } = this.#parts;
    const satelliteId = ways.get(seat.subChord)?.satelliteId ?? null;
    if (seat.turn !== null) return seat.turn - (roster.turnOf(satelliteId) ?? 0);

    const successor = rings.get(seat.subChord)?.get(String(satelliteId));
    const first = successor === undefined ? undefined : roster.seats.get(successor);
    const firstIndex = first?.subChord === seat.subChord ? first.index : 0;

    const step = ((seat.index - firstIndex + seat.count) % seat.count) + 1;
    return step / (seat.count + 1);
  }
}
