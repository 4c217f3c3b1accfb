vec4 effect(vec4 pixel, vec2 uv) {
  float away = 1.0 / max(texelFetch(drawn, ivec2(gl_FragCoord.xy), 0).r, 1e-4) - 1.0;
  float scale = resolution.y / 720.0;
  float beam = clamp(max(0.5 * thickness * scale, 0.4) - away + 0.5, 0.0, 1.0);
  float glow = max(1.0 - away / ((0.5 * thickness + 14.0) * scale), 0.0);
  vec2 divisions = vec2(10.0, 4.0 / 0.45);
  vec2 line = abs(fract((uv - 0.5) * divisions + 0.5) - 0.5) / divisions * resolution;
  vec2 axis = abs(uv - 0.5) * resolution;
  float ruled = clamp(1.0 - min(line.x, line.y), 0.0, 1.0) + clamp(1.0 - min(axis.x, axis.y), 0.0, 1.0);
  vec3 light = (color.rgb + 0.12) * 3.0 * beam + color.rgb * (0.8 * glow * glow * glow + 0.16 * grid * ruled);
  return lit(mix(pixel, background, alone), light * color.a * intensity);
}
