vec4 effect(vec4 pixel, vec2 uv) {
  float away = length(uv - 0.5) * sqrt(2.0);
  return crossfade(pixel, color, min(amount * intensity, 1.0) * smoothstep(radius, 1.0, away));
}
