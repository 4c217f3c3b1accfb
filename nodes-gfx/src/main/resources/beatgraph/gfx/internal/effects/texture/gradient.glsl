#include <math>

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 frame = resolution / resolution.y;
  vec2 p = rotate2D((uv - 0.5) * frame - position, -angle) / size;
  float line = p.x / dot(abs(vec2(cos(angle), sin(angle))), frame) + 0.5;
  float along = shape == 0 ? line : shape == 1 ? 2.0 * length(p) / length(frame) : fract(atan(p.y, p.x + 1e-9) / TAU);
  return over(crossfade(from, to, clamp(along, 0.0, 1.0)) * vec4(1.0, 1.0, 1.0, min(intensity, 1.0)), pixel);
}
