// How meshes darken the scene: a SHADOW from a light's shadow map, screen-space OCCLUSION, and the BLUR
// that smooths both. Each pixel of a 3 by 3 block takes different samples.
#ifndef VERTEX
const int TAPS = 8;

uniform sampler2D source;
uniform int lamp;
uniform mat4 toLamp;
uniform vec4 depthPlane;
uniform vec4 view; // The fraction of the view that is used; the size of a texel at w = 1; the depth range.
uniform float reach;

out vec4 shade;

// A point of a spiral that fills the unit disc.
vec2 tap(int index) {
  ivec2 at = ivec2(gl_FragCoord.xy) % 3;
  float turn = float(at.x + 3 * at.y);
  vec2 first = rotate2D(vec2(1.0, 0.0), TAU * fract(4.0 * turn / 9.0));
  return rotate2D(first, 2.39996 * float(index)) * sqrt((float(index) + (turn + 0.5) / 9.0) / float(TAPS));
}

vec4 toView(vec4 p) {
  vec4 clip = toLamp * p;
  return vec4(clip.xy, dot(depthPlane, p), clip.w);
}

// How far in front of a point the nearest mesh is, as seen from the light. The point is given in the
// light's clip space, with its depth in place of z.
float blocked(vec4 clip) {
  vec2 at = 0.5 + 0.5 * clip.xy / clip.w;
  float depth = textureLod(source, at, 0.0).r;
  bool isMet = depth < 1.0 && at == clamp(at, 0.0, 1.0);
  return isMet ? max(clip.z - depth, 0.0) * view.z : 0.0;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  Point seen = pointAt(pixel);
#if defined(SHADOW)
  vec4 clip = toLamp * vec4(seen.position, 1.0);
  float behind = dot(depthPlane, vec4(seen.position, 1.0)) * view.z;
  if (max(abs(clip.x), abs(clip.y)) >= view.x * clip.w || behind < 0.0) discard;
  // The taps lie in the surface's own plane, so that a slope does not shadow itself.
  float texel = view.y * clip.w;
  vec4 p = toView(vec4(seen.position + (1.5 * texel + 0.3 * pixelSize(seen.depth)) * seen.normal, 1.0));
  vec3 side = sideOf(seen.normal);
  mat2x4 plane = mat2x4(toView(vec4(side, 0.0)), toView(vec4(cross(seen.normal, side), 0.0)));
  float search = max(lamps[lamp].softness * min(behind, 4.0 * focus), 2.0 * texel);
  vec2 found = vec2(blocked(p), 0.0);
  found.y = sign(found.x);
  for (int i = 0; i < TAPS; i++) {
    float gap = blocked(p + search * (plane * tap(i)));
    found += vec2(gap, sign(gap));
  }
  if (found.y == 0.0) discard;
  float radius = clamp(lamps[lamp].softness * found.x / found.y, 1.5 * texel, search);
  float dark = 0.0;
  for (int i = 0; i < TAPS; i++) {
    dark += sign(blocked(p + radius * (plane * tap(i))));
  }
  shade = vec4(1.0 - dark / float(TAPS));
#elif defined(OCCLUSION)
  float radius = min(0.6 * reach / pixelSize(seen.depth), 0.12 * pixels.y);
  float closed = 0.0;
  for (int i = 0; i < TAPS; i++) {
    vec2 offset = tap(i) * length(tap(i)) * radius;
    Point other = pointAt(clamp(pixel + ivec2(round(offset)), ivec2(0), ivec2(pixels) - 1));
    vec3 away = other.position - seen.position;
    float far = length(away) + pixelSize(seen.depth);
    closed += other.isMesh ? max(dot(away, seen.normal) / far - 0.1, 0.0) * max(1.0 - far / reach, 0.0) : 0.0;
  }
  shade = vec4(pow(max(1.0 - 2.6 * closed / float(TAPS), 0.15), occlusion));
#else
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int i = 0; i < 9; i++) {
    ivec2 at = clamp(pixel + ivec2(i % 3, i / 3) - 1, ivec2(0), ivec2(pixels) - 1);
    float depth = abs(texelFetch(geometry, at, 0).w);
    float weight = float(abs(depth - seen.depth) <= 0.01 * seen.depth + 12.0 * pixelSize(seen.depth));
    sum += weight * texelFetch(source, at, 0);
    total += weight;
  }
  shade = sum / total;
#endif
}
#endif
