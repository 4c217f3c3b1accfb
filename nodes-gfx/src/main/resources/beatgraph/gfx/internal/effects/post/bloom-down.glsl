vec4 effect(vec4 pixel, vec2 uv) {
  vec4 at = (gl_FragCoord.xyxy + vec4(-0.4, -0.4, 0.4, 0.4)) / size.xyxy;
  return 0.25 * (texture(finer, at.xy) + texture(finer, at.zy) + texture(finer, at.xw) + texture(finer, at.zw));
}
