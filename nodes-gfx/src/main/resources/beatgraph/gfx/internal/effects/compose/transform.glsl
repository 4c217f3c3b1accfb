#include <math>

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 frame = resolution / resolution.y;
  vec2 size = mix(vec2(1.0), scale, intensity);
  size = mix(size, vec2(1e-6), equal(size, vec2(0.0)));
  vec2 at = rotate2D((uv - 0.5) * frame - position * intensity, -angle * intensity) / size / frame + 0.5;
  vec2 covered = clamp(min(at, 1.0 - at) * resolution * abs(size) + 0.5, 0.0, 1.0);
  vec4 color = textureLod(source, edge == 2 ? fract(at) : edge == 3 ? 1.0 - abs(mod(at, 2.0) - 1.0) : at, 0.0);
  return vec4(color.rgb, color.a * (edge == 0 ? covered.x * covered.y : 1.0));
}
