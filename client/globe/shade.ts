import { PALETTE } from '../palette.ts';
import { COVERAGE_ALPHA, COVERAGE_BANDS, type ScaledCoverage } from './coverage-scale.ts';
import type { FlatLens } from './flat-lens.ts';
import { EQUATOR_KM, POLE_KM, toRoundSpace } from './geodesy.ts';
import { bandsOf } from './pen.ts';
import { Program, type Shaders } from './program.ts';
import { RoundLens } from './round-lens.ts';
import { scaled, type Vector } from './vector.ts';

const HAZE = '#7fa6d9';
const HAZE_PX = 36;

function glslOf(colour: string): string {
  return `vec4(vec3(${bandsOf(colour).join()}) / 255.0, 1.0)`;
}

const VERTEX = `
  uniform vec4 box;
  out vec2 px;

  void main() {
    px = box.xy + box.zw * vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = placed(px);
  }`;

const GROUND = `
  uniform vec3 sun;
  uniform float nightAlpha;
  uniform float coverageAlpha;
  uniform sampler2D coverage;
  in vec2 px;
  out vec4 result;

  const float PI = ${Math.PI};
  const float BANDS = float(${COVERAGE_BANDS});

  vec4 over(vec4 top, vec4 bottom) {
    return top + bottom * (1.0 - top.a);
  }

  // Dusk runs from sunset to the end of civil twilight.
  float darknessAt(vec3 up) {
    return 1.0 - smoothstep(-0.105, 0.02, dot(up, sun));
  }

  vec4 groundAt(vec3 up) {
    vec4 night = ${glslOf(PALETTE.space)} * nightAlpha * darknessAt(up);
    if (coverageAlpha == 0.0) return night;

    vec2 cell = 0.5 + vec2(0.5 * atan(up.y, up.x), asin(up.z)) / PI;
    float band = ceil(textureLod(coverage, cell, 0.0).r * BANDS - 0.02);
    return over(${glslOf(PALETTE.served)} * coverageAlpha * max(band, 0.0) / BANDS, night);
  }`;

const ROUND: Shaders = {
  vertex: VERTEX,
  fragment: `${GROUND}
    // In round space, where the Earth is the unit sphere.
    uniform vec3 eye, ahead, right, down;
    uniform vec2 middle;
    uniform float radiusPx;

    void main() {
      vec3 sight = normalize(ahead + right * (px.x - middle.x) + down * (px.y - middle.y));
      vec3 nearest = eye - sight * dot(eye, sight);
      float reach = length(nearest);
      float outsidePx = (reach - 1.0) * radiusPx;
      vec3 ground = nearest - sight * sqrt(max(1.0 - reach * reach, 0.0));
      vec3 up = normalize(ground * vec3(1.0, 1.0, ${EQUATOR_KM / POLE_KM}));

      float rim = 0.3 * exp(-0.9 * abs(outsidePx));
      float haze = outsidePx > 0.0 ? 0.17 * exp(-outsidePx / 7.0) : 0.17 * exp(outsidePx / 14.0);
      float light = 1.0 - nightAlpha * smoothstep(-0.3, 0.3, -dot(up, sun));
      vec4 air = ${glslOf(HAZE)} * (rim + haze) * light;
      result = over(air, groundAt(up) * clamp(1.0 - outsidePx, 0.0, 1.0));
    }`,
};

const FLAT: Shaders = {
  vertex: VERTEX,
  fragment: `${GROUND}
    uniform vec4 box;

    void main() {
      vec2 lonLat = ((px - box.xy) / box.zw - 0.5) * vec2(2.0 * PI, -PI);
      result = groundAt(vec3(cos(lonLat.y) * vec2(cos(lonLat.x), sin(lonLat.x)), sin(lonLat.y)));
    }`,
};

/** Full darkness would hide the land. */
const NIGHT_ALPHA = 0.55;

function listOf({ x, y, z }: Vector): number[] {
  return [x, y, z];
}

function roundUniformsOf(lens: RoundLens): Record<string, number[]> {
  const { middle, compass, focalPx, earthRadiusPx } = lens;
  const reachPx = 1.01 * earthRadiusPx + HAZE_PX;
  return {
    box: [middle.x - reachPx, middle.y - reachPx, 2 * reachPx, 2 * reachPx],
    middle: [middle.x, middle.y],
    radiusPx: [earthRadiusPx],
    eye: listOf(toRoundSpace(lens.eye)),
    ahead: listOf(toRoundSpace(scaled(compass.up, -focalPx))),
    right: listOf(toRoundSpace(compass.east)),
    down: listOf(toRoundSpace(scaled(compass.north, -1))),
  };
}

/** What tints the ground: the night, the coverage map, and the haze that outlines the globe. */
export class Shade {
  readonly #gl: WebGL2RenderingContext;
  readonly #round: Program;
  readonly #flat: Program;
  #loaded: ScaledCoverage | null = null;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.#round = new Program(gl, ROUND);
    this.#flat = new Program(gl, FLAT);

    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    this.#load(1, [0]);
  }

  /** @param sun Its direction, or null for no night. */
  draw(lens: RoundLens | FlatLens, sun: Vector | null, coverage: ScaledCoverage | null): void {
    if (coverage && coverage !== this.#loaded) {
      const { map, measure, top } = coverage;
      const shares = map[measure].map((value) => value / top);
      this.#load(360 / map.cellDeg, shares);
      this.#loaded = coverage;
    }

    const shared = {
      canvasPx: [lens.viewport.width, lens.viewport.height],
      sun: sun ? listOf(sun) : [0, 0, 1],
      nightAlpha: [sun ? NIGHT_ALPHA : 0],
      coverageAlpha: [coverage ? COVERAGE_ALPHA : 0],
    };
    if (lens instanceof RoundLens) {
      this.#round.use({ ...shared, ...roundUniformsOf(lens) });
    } else {
      const { x, y, width, height } = lens.map;
      this.#flat.use({ ...shared, box: [x, y, width, height] });
    }
    this.#gl.bindVertexArray(null);
    this.#gl.drawArrays(this.#gl.TRIANGLE_STRIP, 0, 4);
  }

  #load(columns: number, shares: readonly number[]): void {
    const gl = this.#gl;
    const [rows, cells] = [shares.length / columns, new Float32Array(shares)];
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.R16F, columns, rows, 0, gl.RED, gl.FLOAT, cells);
  }
}
