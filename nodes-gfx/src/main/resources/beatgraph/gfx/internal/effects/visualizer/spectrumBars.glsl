vec4 effect(vec4 pixel, vec2 uv) {
  float level = texelFetch(levels, ivec2(uv.x * bars, 0), 0).r;
  float across = (0.5 - 0.5 * gap - abs(fract(uv.x * bars) - 0.5)) * resolution.x / bars;
  float below = (max(level * height, 0.004) - uv.y) * resolution.y;
  float covered = clamp(across + 0.5, 0.0, 1.0) * clamp(below + 0.5, 0.0, 1.0);
  vec4 tint = mix(color, accent, smoothstep(0.05, 0.7, uv.y / height));
  float cap = exp(-max(below, 0.0) * 150.0 / resolution.y);
  vec3 light = tint.rgb * (0.6 + 1.6 * uv.y / max(level * height, 0.01)) + 1.5 * cap;
  return lit(mix(pixel, background, alone), light * covered * tint.a * intensity);
}
