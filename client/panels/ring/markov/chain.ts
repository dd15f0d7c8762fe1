// A ring's Markov model, as the picture needs it.
import type { MarkovView } from '../../../../server/api/routes/markov-schema.ts';
import {
  CENTRE,
  distanceBetween,
  type Point,
  turnOfChordId,
  turnOfPoint,
  turnsBetween,
} from '../geometry.ts';
import type { Size } from '../layout.ts';

export const BEST_SHOWN = 3;
const MARGIN_PX = 6;
/** Of the picture's radius. The bars have the rest. */
const RING_SHARE = 0.72;

export type ChainNode = MarkovView['nodes'][number];

export function percentOf(share: number): string {
  return share.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 2 });
}

export function radiiOf({ widthPx, heightPx }: Size): { ringPx: number; barPx: number } {
  const outerPx = Math.min(widthPx, heightPx) / 2 - MARGIN_PX;
  return { ringPx: RING_SHARE * outerPx, barPx: (1 - RING_SHARE) * outerPx };
}

/** The node in a point's direction, if the point is on the ring or among the bars. */
export function nodeAt(point: Point, nodes: readonly ChainNode[], size: Size): ChainNode | null {
  const { ringPx, barPx } = radiiOf(size);
  if (Math.abs(distanceBetween(point, CENTRE) - ringPx) > barPx + MARGIN_PX) return null;

  const turn = turnOfPoint(point);
  const offOf = ({ chordId }: ChainNode): number =>
    Math.abs(turnsBetween(turn, turnOfChordId(chordId)));
  return nodes.reduce((nearest, node) => (offOf(node) < offOf(nearest) ? node : nearest));
}
