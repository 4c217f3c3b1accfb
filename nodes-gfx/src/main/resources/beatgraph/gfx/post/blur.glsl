// Resamples along one axis, with a Gaussian or, where sigma is 0, a cubic B-spline.
// grid holds: the source's pixels for each one here, its place at our edge, sigma, and the axis.

float spline(float away) {
  float outer = max(2.0 - abs(away), 0.0);
  float inner = max(1.0 - abs(away), 0.0);
  return outer * outer * outer - 4.0 * inner * inner * inner;
}

vec4 effect(vec4 pixel, vec2 uv) {
  ivec2 along = grid.w == 0.0 ? ivec2(1, 0) : ivec2(0, 1);
  ivec2 line = ivec2(gl_FragCoord.xy) * along.yx;
  int last = int(dot(resolution, vec2(along))) - 1;
  float centre = dot(gl_FragCoord.xy, vec2(along)) * grid.x + grid.y - 0.5;
  float sigma = grid.z;
  float reach = sigma > 0.0 ? max(3.6 * sigma, 1.0) : 1.999;
  float falloff = -0.5 / max(sigma * sigma, 1e-6);

  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (float at = ceil(centre - reach); at <= centre + reach; at++) {
    float away = at - centre;
    float weight = sigma > 0.0 ? exp(away * away * falloff) : spline(away);
    sum += weight * premultiply(texelFetch(source, line + along * clamp(int(at), 0, last), 0));
    total += weight;
  }
  return unpremultiply(sum / total);
}
