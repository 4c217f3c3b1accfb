// Shows a pass of any size in the frame.
vec4 effect(vec4 pixel, vec2 uv) {
  return texture(sheet, uv);
}
