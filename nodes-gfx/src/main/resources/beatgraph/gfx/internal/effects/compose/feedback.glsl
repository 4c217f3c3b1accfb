#include <color>

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 frame = resolution / resolution.y;
  vec2 at = rotate2D((uv - 0.5) * frame - drift * seconds, -TAU * spin * seconds) / pow(zoom, seconds) / frame + 0.5;
  vec4 old = premultiply(textureLod(last, at, 0.0)) * float(at == clamp(at, 0.0, 1.0));
  // One NaN or infinity would stay for ever.
  old = clamp(mix(old, vec4(0.0), isnan(old)), 0.0, 1e4);
  old = kept * vec4(max(rotateHue(old.rgb, hue * seconds), 0.0), old.a);
  vec4 now = premultiply(pixel);
  float share = mode == 1.0 ? 1.0 : 1.0 - kept;
  vec4 both = mode == 0.0 ? max(now, old) : mode == 2.0 ? now + old * (1.0 - now.a) : now * share + old;
  return unpremultiply(vec4(both.rgb, min(both.a, 1.0)));
}
