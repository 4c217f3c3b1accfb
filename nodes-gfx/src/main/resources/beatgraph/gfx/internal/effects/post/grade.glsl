#include <color>

// linearToSrgb(srgbToLinear(shown) * gain), with one power in place of two. Where a value stays on
// the curve or on its straight foot it needs none, and it can cross from one to the other only once.
vec3 exposed(vec3 shown) {
  bvec3 wasFoot = lessThanEqual(shown, vec3(0.04045));
  vec3 base = mix((shown + 0.055) / 1.055, shown * (gain / 12.92), wasFoot);
  vec3 power = pow(max(base, 1e-9), mix(vec3(2.4), vec3(1.0 / 2.4), wasFoot));
  vec3 onFoot = mix(12.92 * gain * power, gain * shown, wasFoot);
  vec3 onCurve = 1.055 * mix(curveGain * base, power, wasFoot) - 0.055;
  return mix(onCurve, onFoot, lessThanEqual(onFoot, vec3(0.04045)));
}

vec4 effect(vec4 pixel, vec2 uv) {
  vec3 rgb = (exposed(pixel.rgb) - 0.5) * contrast + 0.5;
  rgb = turn.x * rgb + turn.y * rgb.brg + turn.z * rgb.gbr;
  rgb = mix(vec3(luminance(rgb)), rgb, colorfulness) * tint.rgb;
  rgb = mix(black, white, mix(rgb, smoothstep(0.0, 1.0, rgb), sCurve));
  return vec4(mix(pixel.rgb, max(rgb, 0.0), min(intensity, 1.0)), pixel.a);
}
