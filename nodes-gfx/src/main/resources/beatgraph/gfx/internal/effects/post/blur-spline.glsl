// Fills in between grid points along one axis, with a cubic B-spline. grid is as in blur.glsl.
vec4 effect(vec4 pixel, vec2 uv) {
  ivec2 along = grid.w == 0.0 ? ivec2(1, 0) : ivec2(0, 1);
  float centre = dot(gl_FragCoord.xy, vec2(along)) * grid.x + grid.y - 0.5;
  ivec2 at = ivec2(gl_FragCoord.xy) * along.yx + along * int(centre);
  vec2 t = vec2(1.0 - fract(centre), fract(centre));
  vec2 outer = t * t * t / 6.0;
  vec2 inner = 2.0 / 3.0 - t.yx * t.yx * (1.0 - 0.5 * t.yx);
  return unpremultiply(
      outer.x * premultiply(texelFetch(source, at - along, 0))
      + inner.x * premultiply(texelFetch(source, at, 0))
      + inner.y * premultiply(texelFetch(source, at + along, 0))
      + outer.y * premultiply(texelFetch(source, at + 2 * along, 0)));
}
