#include <color>
#include <noise>

vec4 effect(vec4 pixel, vec2 uv) {
  vec3 dice = hash3D(vec3(floor(gl_FragCoord.xy * 720.0 / (resolution.y * size)), draw));
  float normal = 2.0 * (dice.x + dice.y + dice.z - 1.5);
  float grey = clamp(luminance(pixel.rgb), 0.0, 1.0);
  return vec4(max(pixel.rgb + normal * amount * intensity * (0.5 + 2.0 * grey * (1.0 - grey)), 0.0), pixel.a);
}
