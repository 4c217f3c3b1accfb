// Resamples along one axis with a Gaussian.
// grid holds: the source's pixels for each one here, its place at our edge, sigma, and the axis.
vec4 effect(vec4 pixel, vec2 uv) {
  ivec2 along = grid.w == 0.0 ? ivec2(1, 0) : ivec2(0, 1);
  ivec2 line = ivec2(gl_FragCoord.xy) * along.yx;
  int last = int(dot(resolution, vec2(along))) - 1;
  float centre = dot(gl_FragCoord.xy, vec2(along)) * grid.x + grid.y - 0.5;
  float reach = max(3.3 * grid.z, 1.0);
  
  // Every centre lies alike between two pixels, so the count is the same for all.
  float middle = 0.5 * grid.x + grid.y - 0.5;
  int first = int(round(centre - middle + ceil(middle - reach)));
  int taps = int(floor(middle + reach) - ceil(middle - reach)) + 1;

  // From one tap to the next, the weight changes by a ratio that itself changes by a constant.
  float falloff = -0.5 / (grid.z * grid.z);
  float away = float(first) - centre;
  float weight = exp(falloff * away * away);
  float ratio = exp(falloff * (2.0 * away + 1.0));
  float change = exp(2.0 * falloff);
  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int i = 0; i < taps; i++) {
    sum += weight * premultiply(texelFetch(source, line + along * clamp(first + i, 0, last), 0));
    total += weight;
    weight *= ratio;
    ratio *= change;
  }
  return unpremultiply(sum / total);
}
