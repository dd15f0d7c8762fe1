import { PALETTE } from '../palette.ts';
import type { Pen, Point } from './pen.ts';

const FONT = '"Inter Variable", system-ui, sans-serif';
const STYLES = {
  site: { font: `600 13px ${FONT}`, heightPx: 22 },
  satellite: { font: `500 11px ${FONT}`, heightPx: 18 },
};
const PADDING_PX = 6;
const LONGEST_TEXT = 44;

export interface Label {
  readonly text: string;
  readonly colour: string;
  readonly kind: keyof typeof STYLES;
  readonly at: Point;
  /** The radius of the mark that it names. */
  readonly clearancePx: number;
  /** Whether to try above the mark before below it. */
  readonly prefersAbove: boolean;
}

interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

function overlap(first: Box, second: Box): boolean {
  const across = first.x < second.x + second.width && second.x < first.x + first.width;
  return across && first.y < second.y + second.height && second.y < first.y + first.height;
}

function markOf({ at, clearancePx }: Label): Box {
  const side = 2 * clearancePx;
  return { x: at.x - clearancePx, y: at.y - clearancePx, width: side, height: side };
}

function placesFor(label: Label, width: number, height: number): Box[] {
  const { x, y } = label.at;
  const gapPx = label.clearancePx + 2;
  const above = { x: x - width / 2, y: y - gapPx - height };
  const below = { x: x - width / 2, y: y + gapPx };
  const right = { x: x + gapPx, y: y - height / 2 };
  const left = { x: x - gapPx - width, y: y - height / 2 };

  const corners = label.prefersAbove ? [above, right, left, below] : [below, left, right, above];
  return corners.map((corner) => ({ ...corner, width, height }));
}

function shorten(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT).join('')}…` : text;
}

/** The earlier ones get the first choice of place, and one that finds no room is left out. */
export function drawLabels({ context }: Pen, labels: readonly Label[]): void {
  const taken = labels.filter(({ kind }) => kind === 'site').map(markOf);
  context.textBaseline = 'middle';

  for (const label of labels) {
    const { font, heightPx } = STYLES[label.kind];
    const text = shorten(label.text);
    context.font = font;

    const places = placesFor(label, context.measureText(text).width + 2 * PADDING_PX, heightPx);
    const box = places.find((place) => !taken.some((other) => overlap(place, other)));
    if (!box) continue;
    taken.push(box);

    context.globalAlpha = 0.78;
    context.fillStyle = PALETTE.space;
    context.beginPath();
    context.roundRect(box.x, box.y, box.width, box.height, 5);
    context.fill();

    context.globalAlpha = 1;
    context.fillStyle = label.colour;
    context.fillText(text, box.x + PADDING_PX, box.y + box.height / 2 + 0.5);
  }
}
