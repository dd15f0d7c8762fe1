// Degrees and diameter, as in the dissertation's section 5.4. A shared node has one id on all its rings.
import type { Id } from '../../chord/identifiers.ts';
import type { Routes } from './routes.ts';

export interface Degree {
  /** How many nodes it has as fingers. */
  readonly outDegree: number;
  /** How many have it as one. */
  readonly inDegree: number;
}

export interface DegreeSummary {
  /** Inwards and outwards alike, since every finger has two ends. */
  readonly mean: number;
  readonly largestOut: number;
  readonly largestIn: number;
}

interface Seat {
  readonly ring: number;
  readonly index: number;
}

function seatsOf(rings: readonly Routes[]): Map<Id, Seat[]> {
  const seats = new Map<Id, Seat[]>();
  for (const [ring, { ids }] of rings.entries()) {
    for (const [index, id] of ids.entries()) {
      seats.set(id, [...(seats.get(id) ?? []), { ring, index }]);
    }
  }
  return seats;
}

/** Of every node, in the order in which the rings first name them. */
export function degreesOf(rings: readonly Routes[]): Degree[] {
  const inDegrees = new Map<Id, number>();
  const outDegrees = Array.from(seatsOf(rings), ([id, seats]) => {
    const fingers = new Set(
      seats.flatMap(({ ring, index }) =>
        rings[ring].fingers[index].map((finger) => rings[ring].ids[finger]),
      ),
    );
    for (const finger of fingers) inDegrees.set(finger, (inDegrees.get(finger) ?? 0) + 1);
    return { id, outDegree: fingers.size };
  });
  return outDegrees.map(({ id, outDegree }) => ({ outDegree, inDegree: inDegrees.get(id) ?? 0 }));
}

export function summaryOf(degrees: readonly Degree[]): DegreeSummary {
  return {
    mean: degrees.reduce((sum, { outDegree }) => sum + outDegree, 0) / degrees.length,
    largestOut: degrees.reduce((most, { outDegree }) => Math.max(most, outDegree), 0),
    largestIn: degrees.reduce((most, { inDegree }) => Math.max(most, inDegree), 0),
  };
}

/**
 * The longest route between two nodes, where a route follows fingers within a ring and takes the
 * best shared nodes from ring to ring. Infinite if some ring cannot be reached.
 */
export function diameterAcross(rings: readonly Routes[]): number {
  const nodes = [...seatsOf(rings).values()];
  const hopsTo = rings.map((routes) => [...routes.hopsToEach()]);
  const nodeAt = rings.map((): number[] => []);
  for (const [node, seats] of nodes.entries()) {
    for (const { ring, index } of seats) nodeAt[ring][index] = node;
  }

  let diameter = 0;
  for (const target of nodes.keys()) {
    const least = new Float64Array(nodes.length).fill(Infinity);
    least[target] = 0;

    // A set goes on to what is added meanwhile, so a shared node whose route improves comes again.
    const waiting = new Set([target]);
    for (const via of waiting) {
      waiting.delete(via);
      for (const { ring, index } of nodes[via]) {
        const hops = hopsTo[ring][index];
        for (const [from, node] of nodeAt[ring].entries()) {
          if (least[via] + hops[from] >= least[node]) continue;
          least[node] = least[via] + hops[from];
          if (nodes[node].length > 1) waiting.add(node);
        }
      }
    }
    diameter = least.reduce((most, hops) => Math.max(most, hops), diameter);
  }
  return diameter;
}
