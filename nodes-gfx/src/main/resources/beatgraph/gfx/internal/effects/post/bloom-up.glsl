vec4 soft(sampler2D level, float reach) {
  vec4 at = (gl_FragCoord.xyxy + reach * vec4(-1.0, -1.0, 1.0, 1.0)) / size.xyxy;
  return 0.25 * (texture(level, at.xy) + texture(level, at.zy) + texture(level, at.xw) + texture(level, at.zw));
}

vec4 effect(vec4 pixel, vec2 uv) {
  return mix(soft(own, 0.5), soft(coarser, 1.0), spread);
}
