#include <color>

vec4 effect(vec4 pixel, vec2 uv) {
  vec4 given = texture(mask, uv);
  float disc = 0.45 * resolution.y - length((uv - 0.5) * resolution) + 0.5;
  float kept = clamp(mix(given.a * (channel == 0 ? luminance(given.rgb) : 1.0), disc, isDisc), 0.0, 1.0);
  return vec4(pixel.rgb, pixel.a * mix(1.0, invert ? 1.0 - kept : kept, min(intensity, 1.0)));
}
