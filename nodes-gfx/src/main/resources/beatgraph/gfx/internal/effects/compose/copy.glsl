vec4 effect(vec4 pixel, vec2 uv) {
  return pixel;
}
