vec4 effect(vec4 pixel, vec2 uv) {
  vec2 z = position + 2.0 * (uv - 0.5) * resolution / resolution.y / zoom;
  vec2 c = kind == 0 ? constant : z;
  float steps = 0.0;
  for (; steps < iterations && dot(z, z) < 256.0; steps++) {
    z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
  }
  // How far it overshot takes the bands out of the count.
  float near = max(steps + 1.0 - log2(log2(max(dot(z, z), 256.0))) + 1.0, 0.0) / iterations;
  vec3 light = accent.rgb * 3.0 * sqrt(near) * exp(-3.0 * near) + color.rgb * 7.0 * near * near;
  vec4 shown = dot(z, z) < 256.0 ? inside : vec4(1.0 - exp(-light), 1.0);
  return over(vec4(shown.rgb, shown.a * min(intensity, 1.0)), pixel);
}
