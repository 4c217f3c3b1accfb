// Rounds the finished picture to 8 bits, and turns it so that its top row comes first.
vec4 effect(vec4 pixel, vec2 uv) {
  vec2 place = vec2(uv.x, 1.0 - uv.y) * vec2(textureSize(picture, 0));
  vec4 color = texelFetch(picture, ivec2(place), 0);
  color = clamp(mix(color, vec4(0.0), isnan(color)), 0.0, 1.0);
  color = mix(color, vec4(color.rgb * color.a, 1.0), bvec4(isOverBlack));
  return floor(color * 255.0 + 0.5) / 255.0;
}
