import { Program, type Shaders } from './program.ts';

const WORD_BYTES = 4;
const FIRST_CAPACITY = 1024;

/** Vertices that are gathered over a frame and drawn in one call. Each ends in a packed colour. */
export class Batch {
  floats: Float32Array;
  /** The same memory, for the colours. */
  words: Uint32Array;

  readonly #gl: WebGL2RenderingContext;
  readonly #program: Program;
  readonly #buffer: WebGLBuffer;
  readonly #layout: WebGLVertexArrayObject;
  readonly #stride: number;
  #used = 0;

  /** @param sizes How many floats each attribute has, in the order of their locations. */
  constructor(gl: WebGL2RenderingContext, shaders: Shaders, sizes: readonly number[]) {
    this.#gl = gl;
    this.#program = new Program(gl, shaders);
    this.#buffer = gl.createBuffer();
    this.#layout = gl.createVertexArray();
    this.#stride = sizes.reduce((total, size) => total + size, 1);
    this.floats = new Float32Array(FIRST_CAPACITY * this.#stride);
    this.words = new Uint32Array(this.floats.buffer);

    gl.bindVertexArray(this.#layout);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#buffer);
    let offset = 0;
    for (const [location, size] of [...sizes, 4].entries()) {
      const isColour = location === sizes.length;
      const type = isColour ? gl.UNSIGNED_BYTE : gl.FLOAT;
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, type, isColour, this.#stride * WORD_BYTES, offset);
      offset += size * WORD_BYTES;
    }
  }

  /** Makes room for vertices, and returns where they start. Read `floats` and `words` afterwards. */
  add(count: number): number {
    const start = this.#used;
    this.#used += count * this.#stride;
    if (this.#used > this.words.length) {
      const words = new Uint32Array(2 * this.#used);
      words.set(this.words);
      this.words = words;
      this.floats = new Float32Array(words.buffer);
    }
    return start;
  }

  /** Leaves the batch empty. */
  draw(mode: GLenum, uniforms: Parameters<Program['use']>[0]): void {
    if (this.#used === 0) return;
    const gl = this.#gl;
    this.#program.use(uniforms);
    gl.bindVertexArray(this.#layout);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#buffer);
    gl.bufferData(gl.ARRAY_BUFFER, this.words, gl.STREAM_DRAW, 0, this.#used);
    gl.drawArrays(mode, 0, this.#used / this.#stride);
    this.#used = 0;
  }
}
