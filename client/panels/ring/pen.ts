import { PALETTE } from '../../palette.ts';
import { type Circle, type Curve, FULL_CIRCLE_RAD, type Point } from './geometry.ts';
import type { Size } from './layout.ts';

export interface Stroke {
  readonly colour: string;
  readonly widthPx: number;
  readonly alpha?: number;
  readonly dashPx?: readonly number[];
}

const FONT = '500 11px "Inter Variable", system-ui, sans-serif';
const LINE_HEIGHT_PX = 13;
const HALO_PX = 4;

/** Draws on a canvas, about its centre. Whatever it is given as a list takes one path. */
export class Pen {
  readonly #context: CanvasRenderingContext2D;

  constructor(context: CanvasRenderingContext2D) {
    this.#context = context;
  }

  clear({ widthPx, heightPx }: Size): void {
    const context = this.#context;
    const { canvas } = context;
    const scale = devicePixelRatio;
    const [width, height] = [Math.round(widthPx * scale), Math.round(heightPx * scale)];
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
    }

    context.setTransform(scale, 0, 0, scale, width / 2, height / 2);
    context.clearRect(-widthPx, -heightPx, 2 * widthPx, 2 * heightPx);
    context.font = FONT;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.lineJoin = 'round';
  }

  curves(curves: readonly Curve[], stroke: Stroke): void {
    this.#context.beginPath();
    for (const { start, control, end } of curves) {
      this.#context.moveTo(start.x, start.y);
      this.#context.quadraticCurveTo(control.x, control.y, end.x, end.y);
    }
    this.#stroke(stroke);
  }

  circles(circles: readonly Circle[], stroke: Stroke): void {
    this.#trace(circles);
    this.#stroke(stroke);
  }

  discs(circles: readonly Circle[], colour: string, alpha = 1): void {
    this.#trace(circles);
    this.#context.globalAlpha = alpha;
    this.#context.fillStyle = colour;
    this.#context.fill();
  }

  dots(points: readonly Point[], radiusPx: number, colour: string, alpha = 1): void {
    this.discs(
      points.map(({ x, y }) => ({ x, y, radiusPx })),
      colour,
      alpha,
    );
  }

  crosses(points: readonly Point[], reachPx: number, stroke: Stroke): void {
    this.#context.beginPath();
    for (const { x, y } of points) {
      for (const slope of [1, -1]) {
        this.#context.moveTo(x - reachPx, y - slope * reachPx);
        this.#context.lineTo(x + reachPx, y + slope * reachPx);
      }
    }
    this.#stroke(stroke);
  }

  /** About the centre. @param turns Negative goes anticlockwise. */
  arc(distancePx: number, fromTurn: number, turns: number, stroke: Stroke): void {
    const fromRad = (fromTurn - 0.25) * FULL_CIRCLE_RAD;
    this.#context.beginPath();
    this.#context.arc(0, 0, distancePx, fromRad, fromRad + turns * FULL_CIRCLE_RAD, turns < 0);
    this.#stroke(stroke);
  }

  sizeOf(text: string): Size {
    return { widthPx: this.#context.measureText(text).width, heightPx: LINE_HEIGHT_PX };
  }

  /** Cuts a text to a width, with an ellipsis. */
  shorten(text: string, widthPx: number): string {
    const fullPx = this.sizeOf(text).widthPx;
    if (fullPx <= widthPx) return text;
    const letters = [...text];
    const kept = Math.floor((letters.length * widthPx) / fullPx) - 1;
    return `${letters.slice(0, kept).join('').trimEnd()}…`;
  }

  text(text: string, { x, y }: Point, colour: string, alpha = 1): void {
    this.#use({ colour: PALETTE.space, widthPx: HALO_PX, alpha: 0.85 });
    this.#context.strokeText(text, x, y);
    this.#context.globalAlpha = alpha;
    this.#context.fillStyle = colour;
    this.#context.fillText(text, x, y);
  }

  #trace(circles: readonly Circle[]): void {
    this.#context.beginPath();
    for (const { x, y, radiusPx } of circles) {
      this.#context.moveTo(x + radiusPx, y);
      this.#context.arc(x, y, radiusPx, 0, FULL_CIRCLE_RAD);
    }
  }

  #use({ colour, widthPx, alpha = 1, dashPx = [] }: Stroke): void {
    this.#context.strokeStyle = colour;
    this.#context.lineWidth = widthPx;
    this.#context.globalAlpha = alpha;
    this.#context.setLineDash(dashPx);
  }

  #stroke(stroke: Stroke): void {
    this.#use(stroke);
    this.#context.stroke();
  }
}
