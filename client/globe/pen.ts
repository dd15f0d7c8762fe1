import { Batch } from './batch.ts';
import { distancePx, type Point, type Size } from './lens.ts';
import { LINE_SHADERS, MARK_SHADERS, SHAPES } from './pen-shaders.ts';
import { clamp } from './vector.ts';

/** Room beside a line for its smoothed edge. */
const FRINGE_PX = 1;
const SOLID = [1, 0] as const;

export interface Paint {
  /** One of the palette's. */
  readonly colour: string;
  readonly alpha?: number;
}

export interface Stroke extends Paint {
  readonly widthPx: number;
  readonly dashPx?: readonly [dash: number, gap: number];
}

export interface Mark extends Paint {
  readonly shape: keyof typeof SHAPES;
  readonly radiusPx: number;
}

interface Nib {
  readonly rgba: number;
  readonly halfWidthPx: number;
  readonly dashPx: readonly [number, number];
}

/** Red, green and blue, from 0 to 255. */
export function bandsOf(colour: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
}

const packedColours = new Map<string, number>();

function packed({ colour, alpha = 1 }: Paint): number {
  let rgb = packedColours.get(colour);
  if (rgb === undefined) {
    const [red, green, blue] = bandsOf(colour);
    rgb = red | (green << 8) | (blue << 16);
    packedColours.set(colour, rgb);
  }
  return rgb | (Math.round(255 * alpha) << 24);
}

/** Draws flat shapes with WebGL, in CSS pixels. Ten thousand of them take a few calls. */
export class Pen {
  readonly gl: WebGL2RenderingContext;
  readonly #canvas: HTMLCanvasElement;
  readonly #lines: Batch;
  readonly #marks: Batch;
  readonly #onePointPx = new Float32Array(2);
  #uniforms = { canvasPx: [1, 1], pixelRatio: [1] };

  constructor(canvas: HTMLCanvasElement) {
    const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
    if (!gl) throw new Error('The browser gave no graphics for the satellites.');
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);

    this.gl = gl;
    this.#canvas = canvas;
    this.#lines = new Batch(gl, LINE_SHADERS, [2, 3, 2]);
    this.#marks = new Batch(gl, MARK_SHADERS, [2, 2]);
  }

  /** Starts a frame. */
  clear(size: Size): void {
    const width = Math.round(size.width * devicePixelRatio);
    const height = Math.round(size.height * devicePixelRatio);
    if (this.#canvas.width !== width || this.#canvas.height !== height) {
      Object.assign(this.#canvas, { width, height });
    }
    this.#uniforms = { canvasPx: [size.width, size.height], pixelRatio: [devicePixelRatio] };
    this.gl.viewport(0, 0, width, height);
    this.gl.clear(this.gl.COLOR_BUFFER_BIT);
  }

  /** Draws what has been gathered, the marks over the lines. Whatever follows lies over both. */
  flush(): void {
    this.#lines.draw(this.gl.TRIANGLE_STRIP, this.#uniforms);
    this.#marks.draw(this.gl.POINTS, this.#uniforms);
  }

  mark({ x, y }: Point, mark: Mark): void {
    this.#onePointPx[0] = x;
    this.#onePointPx[1] = y;
    this.marks(this.#onePointPx, mark);
  }

  /** @param pointsPx x and y of each; NaN for x leaves one out. */
  marks(pointsPx: Float32Array, mark: Mark): void {
    let count = 0;
    for (let from = 0; from < pointsPx.length; from += 2)
      if (!Number.isNaN(pointsPx[from])) count++;

    let at = this.#marks.add(count);
    const { floats, words } = this.#marks;
    const [radiusPx, shape, rgba] = [mark.radiusPx, SHAPES[mark.shape], packed(mark)];

    for (let from = 0; from < pointsPx.length; from += 2) {
      if (Number.isNaN(pointsPx[from])) continue;
      floats[at++] = pointsPx[from];
      floats[at++] = pointsPx[from + 1];
      floats[at++] = radiusPx;
      floats[at++] = shape;
      words[at++] = rgba;
    }
  }

  /** For gentle curves: a sharp corner would be pinched. */
  line(points: readonly Point[], stroke: Stroke): void {
    const { widthPx, dashPx = SOLID } = stroke;
    const nib = { rgba: packed(stroke), halfWidthPx: widthPx / 2, dashPx };
    const reachPx = widthPx / 2 + FRINGE_PX;
    const last = points.length - 1;
    let alongPx = 0;

    for (let index = 0; index <= last; index++) {
      const { x, y } = points[index];
      const before = points[Math.max(index - 1, 0)];
      const after = points[Math.min(index + 1, last)];
      const scale = reachPx / (distancePx(before, after) || 1);
      const asideX = (before.y - after.y) * scale;
      const asideY = (after.x - before.x) * scale;
      alongPx += distancePx(before, points[index]);

      // All lines share one strip. A doubled vertex at each end keeps them apart.
      if (index === 0) this.#addVertex(x + asideX, y + asideY, reachPx, alongPx, nib);
      this.#addVertex(x + asideX, y + asideY, reachPx, alongPx, nib);
      this.#addVertex(x - asideX, y - asideY, -reachPx, alongPx, nib);
      if (index === last) this.#addVertex(x - asideX, y - asideY, -reachPx, alongPx, nib);
    }
  }

  /** @param strip The corners of a strip of triangles. */
  fill(strip: readonly Point[], paint: Paint): void {
    if (strip.length === 0) return;
    const nib = { rgba: packed(paint), halfWidthPx: 1, dashPx: SOLID };
    const last = strip.length - 1;
    for (let index = -1; index <= last + 1; index++) {
      const { x, y } = strip[clamp(index, 0, last)];
      this.#addVertex(x, y, 0, 0, nib);
    }
  }

  #addVertex(x: number, y: number, acrossPx: number, alongPx: number, nib: Nib): void {
    const at = this.#lines.add(1);
    const { floats, words } = this.#lines;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = acrossPx;
    floats[at + 3] = alongPx;
    floats[at + 4] = nib.halfWidthPx;
    floats[at + 5] = nib.dashPx[0];
    floats[at + 6] = nib.dashPx[1];
    words[at + 7] = nib.rgba;
  }
}
