import type { Blend } from '../../values/style.ts';

// What a quad is. With none of these, it is a filled box whose corners can be round.
/** Only the rim of the box. */
export const RING = 1;
/** Four corners of a convex polygon. */
export const POLYGON = 2;
/** Painted from the atlas. */
export const ATLAS = 4;
/** Painted from a texture of its own. */
export const OWN = 8;
export const NEAREST = 16;
/** Its edges are not anti-aliased. */
export const SHARP = 32;
/** Of a whole draw call: it has a clip that the scissor cannot make. */
export const CLIPPED = 64;

/** In the order of their texture units. */
export const SAMPLERS = ['records', 'atlas', 'own', 'mask', 'backdrop'];

/** Each quad is a record of four texels, and this many make a row of the texture. */
export const RECORDS_IN_ROW = 256;

/**
 * A box's `place` is in pixels from its centre along its own axes, and then in texels; `form` is
 * its half size and its radii. A polygon's `place` is the distance to each of its edges. A hard
 * edge is moved a little askew, so that it runs through no pixel's centre.
 */
const VERTEX = `
uniform highp sampler2D records;
out vec4 place;
flat out vec4 form, color;
#if USES
flat out vec4 extra;
flat out int kind;
float edge(vec2 p, vec2 a, vec2 b, float hard) {
  b -= a;
  p += hard * vec2(.0731, .0317) - a;
  return b == vec2(0) ? 9. : (b.x * p.y - b.y * p.x) / length(b) * (1. + hard * 1e5);
}
#endif
vec4 read(int texel) {
  int i = gl_VertexID / 4;
  return texelFetch(records, ivec2(i % ${RECORDS_IN_ROW} * 4 + texel, i / ${RECORDS_IN_ROW}), 0);
}
void main() {
  vec4 a = read(0), b = read(1), paint = read(2);
  color = vec4(vec3(ivec3(paint.x) >> ivec3(16, 8, 0) & 255) / 255., 1) * paint.y;
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1);
  vec2 h = abs(a.x * a.w - a.y * a.z) / vec2(length(a.zw), length(a.xy));
  vec2 s = (corner * 2. - 1.) * (1. + paint.w / h), p = b.xy + s.x * a.xy + s.y * a.zw;
  place = vec4(s * h, 0, 0);
  form = vec4(h + .5 - paint.w, h * b.zw);
#if USES
  kind = int(paint.z);
  extra = read(3);
  if (kind == ${RING}) extra.xy *= h;
  else if (kind == ${POLYGON}) {
    vec4 low = min(a, b), high = max(a, b);
    p = clamp(mix(floor(min(low.xy, low.zw)), ceil(max(high.xy, high.zw)), corner), vec2(0), size);
    place = vec4(edge(p, a.xy, a.zw, 0.), edge(p, a.zw, b.xy, extra.x), edge(p, b.xy, b.zw, 0.), edge(p, b.zw, a.xy, extra.y));
  } else {
    place.zw = mix(extra.xy, extra.zw, s * .5 + .5);
    extra = vec4(floor(min(extra.xy, extra.zw)) + .5, ceil(max(extra.xy, extra.zw)) - .5);
  }
#endif
  gl_Position = vec4((p / size * 2. - 1.) * vec2(1, -1), 0, 1);
}`;

const FRAGMENT = `
in vec4 place;
flat in vec4 form, color;
out vec4 result;
float cover(vec2 h, vec2 r) {
  vec2 inset = h - abs(place.xy), side = clamp(min(inset + .5, h * 2.), 0., 1.), q = 1. - inset / r;
  if (r.x <= 0. || q.x <= 0. || q.y <= 0.) return side.x * side.y;
  return clamp(.5 - (length(q) - 1.) * length(q) / length(q / r), 0., side.x * side.y);
}
#if USES
uniform sampler2D atlas, own, mask, backdrop;
uniform vec4 edges;
uniform vec3 maskAt;
flat in vec4 extra;
flat in int kind;
vec4 pick(sampler2D image) {
  vec2 at = (kind & ${NEAREST}) > 0 ? floor(place.zw) + .5 : place.zw;
  return textureLod(image, clamp(at, extra.xy, extra.zw) / vec2(textureSize(image, 0)), 0.);
}
#endif
void main() {
  result = color * cover(form.xy, form.zw);
#if USES & ${RING}
  if (kind == ${RING}) result -= color * cover(form.xy - extra.xy, form.zw - extra.xy);
#endif
#if USES & ${POLYGON}
  vec4 side = clamp(place + .5, 0., 1.);
  vec2 across = max(side.xy + side.zw - 1., 0.);
  if (kind == ${POLYGON}) result = color * across.x * across.y;
#endif
#if USES & ${ATLAS}
  if ((kind & ${ATLAS}) > 0) result *= pick(atlas);
#endif
#if USES & ${OWN}
  if ((kind & ${OWN}) > 0) result *= pick(own);
#endif
#if USES & ${CLIPPED}
  vec2 p = vec2(gl_FragCoord.x, size.y - gl_FragCoord.y);
  vec2 kept = clamp(min(p - edges.xy, edges.zw - p) + .5, 0., 1.);
  result *= kept.x * kept.y;
  if (maskAt.z > 0.) result *= texelFetch(mask, ivec2(p - maskAt.xy), 0).a;
#endif
#ifdef BLEND
  vec4 under = texelFetch(backdrop, ivec2(gl_FragCoord), 0);
  vec3 b = under.rgb / max(under.a, 1e-5), s = result.rgb / max(result.a, 1e-5);
  result.rgb = mix(s, clamp(BLEND, 0., 1.), under.a) * result.a;
#endif
}`;

const BLEND_FUNCTIONS = `
float lum(vec3 c) { return dot(c, vec3(.3, .59, .11)); }
float low(vec3 c) { return min(c.r, min(c.g, c.b)); }
float sat(vec3 c) { return -low(-c) - low(c); }
vec3 withSat(vec3 c, vec3 b) { return (c - low(c)) * sat(b) / max(sat(c), 1e-5); }
vec3 withLum(vec3 c, vec3 b) {
  float l = lum(b);
  c -= lum(c);
  return l + c * min(1., min(l / max(-low(c), 1e-5), (1. - l) / max(-low(-c), 1e-5)));
}
vec3 hard(vec3 b, vec3 s) { return mix(2. * b * s, 1. - 2. * (1. - b) * (1. - s), step(.5, s)); }`;

/** The formulas of Compositing and Blending, for a source `s` over a backdrop `b`. */
const BLENDS = new Map<Blend, string>([
  ['multiply', 'b * s'],
  ['screen', 'b + s - b * s'],
  ['overlay', 'hard(s, b)'],
  ['darken', 'min(b, s)'],
  ['lighten', 'max(b, s)'],
  ['color-dodge', 'b / max(1. - s, 1e-5)'],
  ['color-burn', '1. - (1. - b) / max(s, 1e-5)'],
  ['hard-light', 'hard(b, s)'],
  ['soft-light', 'b + (2. * s - 1.) * mix(b - b * b, mix(((16. * b - 12.) * b + 4.) * b, sqrt(b), step(.25, b)) - b, step(.5, s))'], // prettier-ignore
  ['difference', 'abs(b - s)'],
  ['exclusion', 'b + s - 2. * b * s'],
  ['hue', 'withLum(withSat(s, b), b)'],
  ['saturation', 'withLum(withSat(b, s), b)'],
  ['color', 'withLum(s, b)'],
  ['luminosity', 'withLum(b, s)'],
]);

/** The vertex and the fragment shader, with only the code for what `uses` has among its bits. */
export function shaderSources(uses: number, blend: Blend): string[] {
  const formula = BLENDS.get(blend);
  const header = `#version 300 es
#define USES ${uses}
precision highp float;
precision highp int;
uniform vec2 size;`;
  const blending = formula ? `\n#define BLEND ${formula}${BLEND_FUNCTIONS}` : '';
  return [header + VERTEX, header + blending + FRAGMENT];
}
