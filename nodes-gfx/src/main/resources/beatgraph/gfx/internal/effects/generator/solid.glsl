vec4 effect(vec4 pixel, vec2 uv) {
  return over(vec4(color.rgb, color.a * min(intensity, 1.0)), pixel);
}
