#include <noise>

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 period = max(round(cells), 1.0);
  float level = 0.5;
  for (float i = 0.0; i < octaves; i++) {
    level += 0.45 * periodicNoise2D(fract(uv - offset + 0.37 * i) * period, period) / exp2(i);
    period *= 2.0;
  }
  return over(crossfade(from, to, clamp(level, 0.0, 1.0)) * vec4(1.0, 1.0, 1.0, min(intensity, 1.0)), pixel);
}
