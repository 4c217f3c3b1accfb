// Lays the 3D picture over the input picture.
vec4 effect(vec4 pixel, vec2 uv) {
  return over(texelFetch(drawn, ivec2(gl_FragCoord.xy), 0) * vec4(1.0, 1.0, 1.0, min(opacity, 1.0)), pixel);
}
