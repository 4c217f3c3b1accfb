#include <noise>

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 p = ((uv - 0.5) * resolution / resolution.y - offset) * scale + floor(200.0 * hash31(seed).xy);
  p += 2.0 * warp * (vec2(fbm2D(p + 31.7, 2), fbm2D(p - 11.3, 2)) - 0.5);
  float level = smoothstep(0.15, 0.95, fbm2D(p, int(octaves)));
  return over(crossfade(from, to, level) * vec4(1.0, 1.0, 1.0, min(intensity, 1.0)), pixel);
}
