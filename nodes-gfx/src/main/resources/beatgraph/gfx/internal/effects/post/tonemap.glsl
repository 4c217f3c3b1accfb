#include <color>

vec4 effect(vec4 pixel, vec2 uv) {
  vec3 x = clamp(srgbToLinear(pixel.rgb) * exp2(exposure), 0.0, 1e6);
  vec3 filmic = min(x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14), 1.0);
  vec3 light = curve == 0 ? filmic : curve == 1 ? x / (1.0 + x) : 1.0 - exp(-x);
  return vec4(mix(pixel.rgb, linearToSrgb(light), min(intensity, 1.0)), pixel.a);
}
