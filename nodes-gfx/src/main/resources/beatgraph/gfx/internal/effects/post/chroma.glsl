vec4 effect(vec4 pixel, vec2 uv) {
  vec2 shift = offset * intensity * vec2(cos(angle), sin(angle));
  vec4 red = premultiply(texture(source, uv + shift));
  vec4 green = premultiply(pixel);
  vec4 blue = premultiply(texture(source, uv - shift));
  return unpremultiply(vec4(red.r, green.g, blue.b, max(green.a, max(red.a, blue.a))));
}
