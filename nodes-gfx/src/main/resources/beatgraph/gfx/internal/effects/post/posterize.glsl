vec4 effect(vec4 pixel, vec2 uv) {
  // Bayer's 4 by 4 matrix, from the bits of the cell's place.
  ivec2 cell = ivec2(gl_FragCoord.xy / max(round(resolution.y / 360.0), 1.0));
  int mixed = cell.x ^ cell.y;
  float bayer = float(8 * (mixed & 1) + 4 * (cell.y & 1) + (mixed & 2) + (cell.y >> 1 & 1));
  vec3 level = floor(clamp(pixel.rgb, 0.0, 1.0) * (levels - 1.0) + 0.5 + dither * (bayer - 7.5) / 16.0);
  return vec4(mix(pixel.rgb, level / (levels - 1.0), min(intensity, 1.0)), pixel.a);
}
