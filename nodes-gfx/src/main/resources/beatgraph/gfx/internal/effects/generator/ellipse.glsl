vec2 centreAt(float when) {
  return position + travel * sin(TAU * when * vec2(1.0, 2.0));
}

// Close to the distance near the edge, which is where it matters.
float edgeOf(vec2 p, vec2 radii) {
  vec2 q = p / radii + 1e-6;
  return (length(q) - 1.0) / length(normalize(q) / radii);
}

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 p = (uv - 0.5) * resolution / resolution.y;
  vec2 radii = max(abs(size), 1e-4);
  vec2 here = p - centreAt(phase);
  float edge = edgeOf(here, radii);
  float line = max(0.002, 1.0 / resolution.y);
  vec3 light = color.rgb * glow * (0.6 * exp(-45.0 * max(edge, 0.0)) + 0.25 * exp(-9.0 * max(edge, 0.0)));
  for (int i = 1; i <= 8; i++) {
    float left = 1.0 - float(i) / 9.0;
    float away = edgeOf(p - centreAt(phase - 0.024 * float(i)), radii * (0.3 + 0.7 * left)) / line;
    light += mix(accent.rgb, color.rgb, left * left) * trail * left * 0.005 / line / (1.0 + away * away);
  }
  vec4 fill = mix(accent, color, smoothstep(-1.0, 0.9, dot(here / radii, vec2(-0.4, 0.9))));
  fill.a *= clamp(0.5 - edge * resolution.y, 0.0, 1.0) * min(intensity, 1.0);
  return over(fill, lit(mix(pixel, background, alone), light * intensity));
}
