// The lookup on show. Half the main chord is behind the Earth, so its paths show through.
import { easeInAndOut } from '../easing.ts';
import { PALETTE } from '../palette.ts';
import type { ShownHop, ShownLookup } from '../state/lookup-show.ts';
import { arcBetween, cutShort, lineBetween } from './arc.ts';
import { type Spot, spotOf } from './lens.ts';
import type { Mark } from './pen.ts';
import { drawPath, type Line, type Picture } from './picture.ts';
import type { Vector } from './vector.ts';

type Node = string | number;

const colour = PALETTE.lookup;
/** A hop leaps over the satellites that relay it. */
const HOP_RISE_KM_PER_RAD = 300;
const FAR_SIDE_ALPHA = 0.4;

const UNDER_WAY: Line = { sign: 'hop', colour, widthPx: 2.25, showsThrough: true };
const TRAVELLED: Line = { ...UNDER_WAY, widthPx: 1.25, alpha: 0.7 };
const NODE: Mark = { shape: 'disc', radiusPx: 2.75, colour };

const RELAYING: Line = {
  sign: 'physicalPath',
  colour: PALETTE.satellite,
  widthPx: 1.5,
  alpha: 0.8,
};
const RELAYED: Line = { ...RELAYING, widthPx: 1, alpha: 0.55 };
const RELAY: Mark = { shape: 'square', radiusPx: 2, colour: PALETTE.satellite };

const DIRECT: Line = {
  sign: 'directPath',
  colour: PALETTE.ink,
  widthPx: 1.75,
  dashPx: [6, 4],
  showsThrough: true,
};
const DIRECT_RELAY: Mark = { shape: 'diamond', radiusPx: 5, colour: PALETTE.ink };

function spotOfNode({ lens, sky, sites }: Picture, node: Node): Spot | null {
  return sites.gatewaySpot(String(node)) ?? spotOf(lens, sky.satellite(node));
}

function mark({ pen }: Picture, spot: Spot | null, look: Mark): void {
  const alpha = (look.alpha ?? 1) * (spot?.isBehindEarth ? FAR_SIDE_ALPHA : 1);
  if (spot) pen.mark(spot, { ...look, alpha });
}

function pathOf({ sky }: Picture, from: Node, to: Node, riseKmPerRad: number): Vector[] {
  const [start, end] = [sky.node(from), sky.node(to)];
  if (!start || !end) return [];
  const isRadio = !sky.siteOf(from) !== !sky.siteOf(to);
  return isRadio ? lineBetween(start, end) : arcBetween(start, end, riseKmPerRad);
}

/** Draws a share of the way from one node to another, and returns how far it got. */
function drawLeg(picture: Picture, from: Node, to: Node, line: Line, share = 1): Spot | null {
  const { lens, sky, sites, pen, signs } = picture;
  const [start, end] = [from, to].map((node) => sites.gatewaySpot(String(node)));

  // Two gateways of one site differ only on the screen.
  if (start && end && sky.node(from) === sky.node(to)) {
    const tip = {
      x: start.x + (end.x - start.x) * share,
      y: start.y + (end.y - start.y) * share,
      isBehindEarth: start.isBehindEarth,
    };
    if (!tip.isBehindEarth) pen.line([start, tip], line);
    signs.add(line.sign);
    return tip;
  }

  const whole = pathOf(picture, from, to, line.sign === 'hop' ? HOP_RISE_KM_PER_RAD : 0);
  if (whole.length === 0) return null;
  const path = share < 1 ? cutShort(whole, share) : whole;
  drawPath(picture, path, line, { start, end: share < 1 ? null : end });
  return spotOf(lens, path[path.length - 1]);
}

/** From node to node, with a mark on each but the ends. */
function drawChain(picture: Picture, nodes: Node[], line: Line, relay: Mark, share = 1): void {
  const legs = share * (nodes.length - 1);
  for (let leg = 0; leg < legs; leg++) {
    drawLeg(picture, nodes[leg], nodes[leg + 1], line, Math.min(legs - leg, 1));

    const spot = leg > 0 ? spotOfNode(picture, nodes[leg]) : null;
    if (line.showsThrough || !spot?.isBehindEarth) mark(picture, spot, relay);
  }
}

function drawPhysicalPath(picture: Picture, hop: ShownHop, share: number): void {
  if (!hop.via?.length) return;
  const line = share < 1 ? RELAYING : RELAYED;
  const relay = { ...RELAY, alpha: share < 1 ? 1 : 0.6 };
  drawChain(picture, [hop.from, ...hop.via, hop.to], line, relay, share);
}

function drawDirectPath(picture: Picture, { origin, home, hops, directVia }: ShownLookup): void {
  if (!directVia?.length) return;

  // It comes down at the gateway of the home sub-chord that the lookup reached last.
  const site = picture.sky.sites.get(home ?? '');
  const reached = hops.findLast(({ from }) => site && picture.sky.siteOf(from) === site)?.from;
  const ends = reached ? [reached] : (site?.subChord.gateways.slice(0, 1) ?? []);
  drawChain(picture, [origin, ...directVia, ...ends], DIRECT, DIRECT_RELAY);
}

function drawHopUnderWay(picture: Picture, { from, to }: ShownHop, share: number): void {
  const tip = drawLeg(picture, from, to, UNDER_WAY, share);
  mark(picture, tip, { shape: 'glow', radiusPx: 14, colour, alpha: 0.55 });
  mark(picture, tip, { ...NODE, radiusPx: 4 });

  const at = spotOf(picture.lens, picture.sky.satellite(to));
  if (!at) return;
  mark(picture, at, { shape: 'ring', radiusPx: 5, colour });

  const name = picture.player.run.nameOf(to);
  const text = at.isBehindEarth ? `${name} · far side` : name;
  const place = { at, clearancePx: 7, prefersAbove: true };
  picture.labels.push({ satelliteId: Number(to), text, colour, kind: 'satellite', ...place });
}

export function drawLookup(picture: Picture): void {
  const show = picture.player.lookupShow;
  const lookup = show.lookup.value;
  const isSelected = show.isSelected.value;
  // The run's own lookups would cross the lines of whatever else is selected.
  const isWanted = isSelected || (picture.layers.has('lookups') && !picture.view.selection.value);
  if (!lookup || !show.isDrawn.value || !isWanted) return;

  const hopsDone = Math.floor(show.progress.value);
  const share = easeInAndOut(show.progress.value - hopsDone);
  const [travelled, underWay] = [lookup.hops.slice(0, hopsDone), lookup.hops.at(hopsDone)];

  if (isSelected) {
    for (const hop of travelled) drawPhysicalPath(picture, hop, 1);
    if (underWay) drawPhysicalPath(picture, underWay, share);
    drawDirectPath(picture, lookup);
  }

  mark(picture, spotOfNode(picture, lookup.origin), NODE);
  for (const { from, to } of travelled) {
    drawLeg(picture, from, to, TRAVELLED);
    mark(picture, spotOfNode(picture, to), NODE);
  }
  if (underWay) drawHopUnderWay(picture, underWay, share);
}
