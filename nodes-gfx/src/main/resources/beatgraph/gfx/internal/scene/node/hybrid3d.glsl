vec4 effect(vec4 pixel, vec2 uv) {
  return over(texture(made, uv) * vec4(1.0, 1.0, 1.0, opacity), pixel);
}
