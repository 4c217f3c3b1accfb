vec4 effect(vec4 pixel, vec2 uv) {
  return vec4(mix(pixel.rgb, max(1.0 - pixel.rgb, 0.0), min(intensity, 1.0)), pixel.a);
}
