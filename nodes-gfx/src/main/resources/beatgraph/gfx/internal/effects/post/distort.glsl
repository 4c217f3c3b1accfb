vec4 effect(vec4 pixel, vec2 uv) {
  vec2 frame = resolution / resolution.y;
  return texture(source, uv + amount * intensity * sin(TAU * (frequency * (uv * frame).yx + phase)) / frame);
}
