#include <math>

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 p = rotate2D((uv - 0.5) * resolution, -angle);
  float line = p.x / dot(abs(vec2(cos(angle), sin(angle))), resolution) + 0.5;
  float circle = 2.0 * length(p) / length(resolution);
  float hand = fract(atan(p.x, p.y + 1e-6) / TAU);
  float when = shape == 0 ? line : shape == 1 ? circle : shape == 2 ? hand : fract(8.0 * line);
  float soft = max(softness, 1e-4);
  return crossfade(pixel, texture(to, uv), smoothstep(when, when + soft, progress * (1.0 + soft)));
}
