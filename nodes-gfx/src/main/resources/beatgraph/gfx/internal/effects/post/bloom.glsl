vec4 effect(vec4 pixel, vec2 uv) {
  vec3 light = 2.0 * strength * intensity * texture(glow, uv).rgb;
  vec4 below = premultiply(pixel);
  float covered = min(max(light.r, max(light.g, light.b)), 1.0);
  return unpremultiply(vec4(below.rgb + light, mix(below.a, 1.0, covered)));
}
