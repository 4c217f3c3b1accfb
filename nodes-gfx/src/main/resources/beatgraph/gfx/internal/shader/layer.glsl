// Lays a scene shader's picture over the input picture.
vec4 effect(vec4 pixel, vec2 uv) {
  return over(texelFetch(layer, ivec2(gl_FragCoord.xy), 0), pixel);
}
