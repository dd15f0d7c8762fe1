import type { MarkovView } from '../../../../server/api/routes/markov-schema.ts';
import { PALETTE } from '../../../palette.ts';
import {
  bow,
  CENTRE,
  type Curve,
  FULL_CIRCLE_RAD,
  type Point,
  pointAt,
  straight,
  turnOfChordId,
} from '../geometry.ts';
import type { Size } from '../layout.ts';
import type { Pen } from '../pen.ts';
import { BEST_SHOWN, type ChainNode, percentOf, radiiOf } from './chain.ts';

const RING = { colour: PALETTE.ring, widthPx: 1, alpha: 0.6 };
const SELECTED = { colour: PALETTE.satellite, widthPx: 1.5 };
const [THINNEST_BAR_PX, WIDEST_BAR_PX] = [0.6, 4];
const [THINNEST_CURVE_PX, CERTAIN_CURVE_PX] = [0.5, 6];
/** Rarer steps go to near neighbours, where their labels would run together. */
const LEAST_LABELLED = 0.08;
const LABEL_INSET_PX = 17;

function drawBars(pen: Pen, size: Size, nodes: readonly ChainNode[]): void {
  const { ringPx, barPx } = radiiOf(size);
  const roomPx = (ringPx * FULL_CIRCLE_RAD) / nodes.length;
  const widthPx = Math.min(Math.max(roomPx / 3, THINNEST_BAR_PX), WIDEST_BAR_PX);
  const barOf = ({ chordId, steadyState }: ChainNode): Curve => {
    const [turn, share] = [turnOfChordId(chordId), steadyState / nodes[0].steadyState];
    return straight(pointAt(turn, ringPx), pointAt(turn, ringPx + share * barPx));
  };

  pen.circles([{ ...CENTRE, radiusPx: ringPx }], RING);
  pen.curves(nodes.slice(BEST_SHOWN).map(barOf), { colour: PALETTE.ink, widthPx, alpha: 0.6 });

  const best = nodes.slice(0, BEST_SHOWN).map(barOf);
  pen.curves(best, { colour: PALETTE.served, widthPx: Math.max(widthPx, 2) });
  pen.dots(
    best.map(({ end }) => end),
    3,
    PALETTE.served,
  );
}

function drawTransitions(pen: Pen, size: Size, { nodes, transitions }: MarkovView): void {
  const { ringPx } = radiiOf(size);
  const ring = { ...CENTRE, radiusPx: ringPx };
  const chordIds = new Map(nodes.map(({ node, chordId }) => [node, chordId]));
  const pointOf = (node: string, distancePx = ringPx): Point =>
    pointAt(turnOfChordId(chordIds.get(node) ?? '0'), distancePx);
  const steps = transitions.filter(({ from, to }) => from !== to);

  for (const { from, to, probability } of steps) {
    const widthPx = THINNEST_CURVE_PX + probability * CERTAIN_CURVE_PX;
    pen.curves([bow(pointOf(from), pointOf(to), ring)], { colour: PALETTE.ring, widthPx });
  }
  for (const { to, probability } of steps.filter((step) => step.probability >= LEAST_LABELLED)) {
    pen.text(percentOf(probability), pointOf(to, ringPx - LABEL_INSET_PX), PALETTE.ink);
  }
  if (transitions.length > 0) {
    pen.circles([{ ...pointOf(transitions[0].from), radiusPx: 5 }], SELECTED);
  }
}

/** A bar for each node's steady state, and a curve for each step from the selected node. */
export function drawChain(pen: Pen, size: Size, view: MarkovView): void {
  pen.clear(size);
  drawBars(pen, size, view.nodes);
  drawTransitions(pen, size, view);
}
