const HEADER = '#version 300 es\nprecision highp float;\n';

/** Each program's vertex shader may call this, which takes CSS pixels. */
const PLACING = `
uniform vec2 canvasPx;
vec4 placed(vec2 px) {
  return vec4((2.0 * px / canvasPx - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}`;

export interface Shaders {
  readonly vertex: string;
  readonly fragment: string;
}

/** A pair of compiled shaders. */
export class Program {
  readonly #gl: WebGL2RenderingContext;
  readonly #program: WebGLProgram;
  readonly #uniforms = new Map<string, WebGLUniformLocation | null>();

  constructor(gl: WebGL2RenderingContext, { vertex, fragment }: Shaders) {
    this.#gl = gl;
    this.#program = gl.createProgram();
    this.#attach(gl.VERTEX_SHADER, PLACING + vertex);
    this.#attach(gl.FRAGMENT_SHADER, fragment);

    gl.linkProgram(this.#program);
    if (!gl.getProgramParameter(this.#program, gl.LINK_STATUS)) {
      throw new Error(`A shader did not compile: ${gl.getProgramInfoLog(this.#program)}.`);
    }
  }

  /** @param uniforms Each is a float, or a vector of up to four. */
  use(uniforms: Readonly<Record<string, readonly number[]>>): void {
    const gl = this.#gl;
    const setters = [gl.uniform1fv, gl.uniform2fv, gl.uniform3fv, gl.uniform4fv];
    gl.useProgram(this.#program);

    for (const [name, values] of Object.entries(uniforms)) {
      if (!this.#uniforms.has(name)) {
        this.#uniforms.set(name, gl.getUniformLocation(this.#program, name));
      }
      setters[values.length - 1].call(gl, this.#uniforms.get(name) ?? null, values);
    }
  }

  #attach(type: GLenum, source: string): void {
    const shader = this.#gl.createShader(type);
    if (!shader) throw new Error('The browser gave no shader.');
    this.#gl.shaderSource(shader, HEADER + source);
    this.#gl.compileShader(shader);
    this.#gl.attachShader(this.#program, shader);
  }
}
