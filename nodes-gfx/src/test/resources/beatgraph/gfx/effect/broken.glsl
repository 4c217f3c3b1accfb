// Refers to a name that nothing declares.
vec4 effect(vec4 pixel, vec2 uv) {
  return missing;
}
