vec4 effect(vec4 pixel, vec2 uv) {
  return crossfade(pixel, color, min(amount * intensity, 1.0));
}
