// How much of the lines lies between 0 and x. The difference across a pixel is their exact share.
vec2 linesUpTo(vec2 x) {
  vec2 shifted = x + 0.5 * thickness;
  return floor(shifted) * thickness + min(fract(shifted), thickness);
}

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 p = (uv - 0.5) * resolution / resolution.y;
  float below = 1.0 - perspective * (p.y + 0.5) * 0.5;
  vec2 at = vec2(p.x, p.y + 0.5) / max(below, 1e-3) * cells - vec2(0.0, 0.5 * cells) - fract(offset);
  vec2 span = max(fwidth(at), 1e-5);
  vec2 share = clamp((linesUpTo(at + 0.5 * span) - linesUpTo(at - 0.5 * span)) / span, 0.0, 1.0);
  vec4 shown = crossfade(background, color, (1.0 - (1.0 - share.x) * (1.0 - share.y)) * smoothstep(0.0, 0.15, below));
  return over(vec4(shown.rgb, shown.a * min(intensity, 1.0) * step(0.0, below)), pixel);
}
