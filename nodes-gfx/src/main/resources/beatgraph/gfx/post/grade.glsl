#include <color>

// For each look: what black and white become, and then its saturation and its S-curve.
const vec3 BLACKS[6] = vec3[](vec3(0), vec3(0, 0.05, 0.08), vec3(0.05, 0.02, 0), vec3(0, 0.02, 0.07), vec3(0.14, 0.12, 0.15), vec3(0));
const vec3 WHITES[6] = vec3[](vec3(1), vec3(1.06, 0.97, 0.84), vec3(1.08, 0.96, 0.76), vec3(0.8, 0.96, 1.1), vec3(0.92, 0.9, 0.82), vec3(1));
const vec2 TONES[6] = vec2[](vec2(1, 0), vec2(1.1, 0.5), vec2(1.05, 0.2), vec2(0.85, 0.2), vec2(0.65, 0), vec2(0, 1));

vec4 effect(vec4 pixel, vec2 uv) {
  vec3 rgb = linearToSrgb(srgbToLinear(pixel.rgb) * exp2(exposure));
  rgb = rotateHue((rgb - 0.5) * contrast + 0.5, hue);
  rgb = mix(vec3(luminance(rgb)), rgb, saturation * TONES[look].x) * tint.rgb;
  rgb = mix(BLACKS[look], WHITES[look], mix(rgb, smoothstep(0.0, 1.0, rgb), TONES[look].y));
  return vec4(mix(pixel.rgb, max(rgb, 0.0), min(intensity, 1.0)), pixel.a);
}
