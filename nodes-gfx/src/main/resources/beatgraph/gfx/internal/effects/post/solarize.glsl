vec4 effect(vec4 pixel, vec2 uv) {
  vec3 turned = mix(pixel.rgb, max(1.0 - pixel.rgb, 0.0), greaterThan(pixel.rgb, vec3(threshold)));
  return vec4(mix(pixel.rgb, turned, min(intensity, 1.0)), pixel.a);
}
