export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Stroke {
  readonly colour: string;
  readonly widthPx: number;
  readonly alpha?: number;
  readonly dashPx?: readonly number[];
}

/**
 * Draws on a flat canvas over the globe. What must keep its size on screen, or show through the
 * Earth, goes here.
 */
export class Pen {
  readonly context: CanvasRenderingContext2D;

  constructor(canvas: HTMLCanvasElement) {
    const context = canvas.getContext('2d');
    if (!context) throw new Error('The browser gave no canvas for the labels');
    this.context = context;
  }

  /** Starts a frame, in CSS pixels. */
  clear(): void {
    const { context } = this;
    const { canvas } = context;
    const width = Math.round(canvas.clientWidth * devicePixelRatio);
    const height = Math.round(canvas.clientHeight * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });

    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    context.lineCap = 'round';
    context.lineJoin = 'round';
  }

  line(points: readonly Point[], stroke: Stroke): void {
    this.context.beginPath();
    for (const { x, y } of points) this.context.lineTo(x, y);
    this.#stroke(stroke);
  }

  circle({ x, y }: Point, radiusPx: number, stroke: Stroke): void {
    this.context.beginPath();
    this.context.arc(x, y, radiusPx, 0, 2 * Math.PI);
    this.#stroke(stroke);
  }

  disc({ x, y }: Point, radiusPx: number, colour: string, alpha = 1): void {
    const { context } = this;
    context.globalAlpha = alpha;
    context.fillStyle = colour;
    context.beginPath();
    context.arc(x, y, radiusPx, 0, 2 * Math.PI);
    context.fill();
  }

  #stroke({ colour, widthPx, alpha = 1, dashPx = [] }: Stroke): void {
    const { context } = this;
    context.globalAlpha = alpha;
    context.strokeStyle = colour;
    context.lineWidth = widthPx;
    context.setLineDash(dashPx);
    context.stroke();
  }
}
