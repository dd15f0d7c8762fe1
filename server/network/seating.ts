import { LIGHT_KM_PER_MS } from '../common/light.ts';
import type { Arcs } from './arcs.ts';
import { type Compass, compassOf } from './compass.ts';
import { Snapshot } from './line-of-sight.ts';
import type { Links } from './link-draft.ts';
import { LinkGraph } from './link-graph.ts';

/** Space is cut into this many slices along each axis, as a power of two. */
const SLICE_BITS = 5;

/**
 * A period's lasting links, laid out for searching. Satellites go by their seat in an order that
 * keeps neighbours together, because searches wait mostly for memory. It is plain data.
 */
export interface Seating {
  readonly satelliteIn: Int32Array;
  readonly seatOf: Int32Array;
  readonly arcs: Arcs;
  /** By arc, while nothing is down. */
  readonly delaysMs: Float64Array;
  readonly compass: Compass;
}

export function seatingOf(links: Links, processingMs: number): Seating {
  const { ends, meanLengthsKm, middleTemeKm } = links;
  const middle = new Snapshot(middleTemeKm.length / 3, middleTemeKm);
  const seatOf = seatsInZOrder(middle);
  const satelliteIn = inverseOf(seatOf);

  const graph = new LinkGraph(middle.count, renumbered(ends, seatOf));
  const delaysMs = graph.weigh(
    (_a, _b, link) => meanLengthsKm[link] / LIGHT_KM_PER_MS + processingMs,
  );
  const compass = compassOf(graph, delaysMs, middle.reordered(satelliteIn));
  const { count, firstArc, heads } = graph;
  return { satelliteIn, seatOf, arcs: { count, firstArc, heads }, delaysMs, compass };
}

function renumbered(satellites: Int32Array, seatOf: Int32Array): Int32Array {
  const seats = new Int32Array(satellites.length);
  for (let at = 0; at < seats.length; at++) seats[at] = seatOf[satellites[at]];
  return seats;
}

function inverseOf(order: Int32Array): Int32Array {
  const inverse = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) inverse[order[place]] = place;
  return inverse;
}

/** Each satellite's place along Morton's curve, by a counting sort. */
function seatsInZOrder(snapshot: Snapshot): Int32Array {
  const { count } = snapshot;
  const cells = new Int32Array(count);
  const nextSeatIn = new Int32Array(2 ** (3 * SLICE_BITS) + 1);
  for (let satellite = 0; satellite < count; satellite++) {
    cells[satellite] = cellOf(snapshot, satellite);
    nextSeatIn[cells[satellite] + 1]++;
  }
  for (let cell = 1; cell < nextSeatIn.length; cell++) nextSeatIn[cell] += nextSeatIn[cell - 1];

  const seats = new Int32Array(count);
  for (let satellite = 0; satellite < count; satellite++) {
    seats[satellite] = nextSeatIn[cells[satellite]]++;
  }
  return seats;
}

/** The Morton code of its direction from the Earth's centre. */
function cellOf(snapshot: Snapshot, satellite: number): number {
  const radiusKm = snapshot.radiusKm(satellite) || 1;
  let code = 0;
  for (let axis = 0; axis < 3; axis++) {
    const slice = (1 + snapshot.temeKm[3 * satellite + axis] / radiusKm) * 2 ** (SLICE_BITS - 1);
    for (let bit = 0; bit < SLICE_BITS; bit++) code |= ((slice >> bit) & 1) << (3 * bit + axis);
  }
  return code;
}
