// Copies a bitmap, whose rows run downward.
vec4 effect(vec4 pixel, vec2 uv) {
  ivec2 at = ivec2(gl_FragCoord.xy);
  return unpremultiply(texelFetch(bitmap, ivec2(at.x, textureSize(bitmap, 0).y - 1 - at.y), 0));
}
