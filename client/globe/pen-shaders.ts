// Lines and marks smooth their own edges, so the canvas needs no multisampling.
import type { Shaders } from './program.ts';

export const SHAPES = {
  disc: 0,
  ring: 1,
  dottedRing: 2,
  cross: 3,
  diamond: 4,
  square: 5,
  brackets: 6,
  glow: 7,
} as const;

export const LINE_SHADERS: Shaders = {
  vertex: `
    layout(location = 0) in vec2 px;
    layout(location = 1) in vec3 acrossAlongHalfWidth;
    layout(location = 2) in vec2 dashAndGap;
    layout(location = 3) in vec4 rgba;
    out vec3 line;
    flat out vec2 dash;
    flat out vec4 colour;

    void main() {
      gl_Position = placed(px);
      line = acrossAlongHalfWidth;
      dash = dashAndGap;
      colour = vec4(rgba.rgb, 1.0) * rgba.a;
    }`,
  fragment: `
    uniform float pixelRatio;
    in vec3 line;
    flat in vec2 dash;
    flat in vec4 colour;
    out vec4 result;

    void main() {
      float insidePx = line.z - abs(line.x);
      if (dash.y > 0.0) {
        float period = dash.x + dash.y;
        insidePx = min(insidePx, 0.5 * dash.x - abs(mod(line.y, period) - 0.5 * period));
      }
      result = colour * clamp(insidePx * pixelRatio + 0.5, 0.0, 1.0);
    }`,
};

export const MARK_SHADERS: Shaders = {
  vertex: `
    uniform float pixelRatio;
    layout(location = 0) in vec2 px;
    layout(location = 1) in vec2 radiusAndShape;
    layout(location = 2) in vec4 rgba;
    flat out float radius;
    flat out float side;
    flat out int shape;
    flat out vec4 colour;

    void main() {
      radius = radiusAndShape.x;
      shape = int(radiusAndShape.y);
      side = 2.0 * radius + (shape == ${SHAPES.disc} ? 1.5 : 4.0);
      colour = vec4(rgba.rgb, 1.0) * rgba.a;
      gl_Position = placed(px);
      gl_PointSize = side * pixelRatio;
    }`,
  fragment: `
    uniform float pixelRatio;
    flat in float radius;
    flat in float side;
    flat in int shape;
    flat in vec4 colour;
    out vec4 result;

    const float HALF_STROKE = 0.7;
    const float DIAGONAL = sqrt(0.5);

    float insidePx(vec2 at) {
      float reach = length(at);
      float box = max(at.x, at.y);
      float ring = HALF_STROKE - abs(reach - radius);
      switch (shape) {
        case ${SHAPES.ring}: return ring;
        case ${SHAPES.dottedRing}: return min(ring, cos(12.0 * atan(at.y, at.x + 1e-4)));
        case ${SHAPES.cross}: return min(HALF_STROKE + 0.15 - abs(at.x - at.y) * DIAGONAL, radius - box);
        case ${SHAPES.diamond}: return HALF_STROKE - abs(at.x + at.y - radius) * DIAGONAL;
        case ${SHAPES.square}: return radius - box;
        case ${SHAPES.brackets}: return min(HALF_STROKE - abs(box - radius), min(at.x, at.y) - 0.45 * radius);
        default: return radius - reach;
      }
    }

    void main() {
      vec2 at = abs(gl_PointCoord - 0.5) * side;
      float share = shape == ${SHAPES.glow}
        ? 1.0 - smoothstep(0.0, radius, length(at))
        : clamp(insidePx(at) * pixelRatio + 0.5, 0.0, 1.0);
      result = colour * share;
    }`,
};
