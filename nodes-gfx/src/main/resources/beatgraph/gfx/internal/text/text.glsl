vec4 painted(vec4 paint, float share) {
  return vec4(paint.rgb, paint.a * clamp(share, 0.0, 1.0));
}

vec4 effect(vec4 pixel, vec2 uv) {
  vec4 field = texelFetch(drawn, ivec2(gl_FragCoord.xy), 0);
  float scale = resolution.y / 720.0;
  float edge = (1.0 / max(field.r, 1e-4) - 1.0) * (field.a == 0.0 ? 1.0 : -1.0) - grown * resolution.y;
  float rim = edge - outline * scale;
  float near = clamp(1.0 - rim / max(glow * scale, 1e-4), 0.0, 1.0);
  vec4 ink = painted(glowColor, near * near * near * sign(glow));
  ink = over(painted(outlineColor, min(0.5 - rim, outline * scale)), ink);
  ink = over(painted(color, 0.5 - edge), ink);
  return over(painted(ink, intensity), pixel);
}
