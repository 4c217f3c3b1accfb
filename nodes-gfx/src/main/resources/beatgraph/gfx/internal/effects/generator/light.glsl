// Adds the light that the quads drew.
vec4 effect(vec4 pixel, vec2 uv) {
  return lit(mix(pixel, background, alone), intensity * texelFetch(drawn, ivec2(gl_FragCoord.xy), 0).rgb);
}
