vec4 effect(vec4 pixel, vec2 uv) {
  vec2 frame = resolution / resolution.y;
  vec2 p = (uv - 0.5) * frame;
  float slice = TAU / segments;
  float around = turn + abs(mod(atan(p.x, p.y + 1e-9) + 0.5 * slice, slice) - 0.5 * slice);
  vec2 at = (position + length(p) / zoom * vec2(cos(around), sin(around))) / frame + 0.5;
  return crossfade(pixel, textureLod(source, 1.0 - abs(mod(at, 2.0) - 1.0), 0.0), min(intensity, 1.0));
}
