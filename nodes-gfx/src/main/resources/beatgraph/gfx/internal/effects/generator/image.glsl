vec4 effect(vec4 pixel, vec2 uv) {
  vec2 place = toImage * vec3(uv, 1.0);
  vec4 color = unpremultiply(texture(bitmap, place));
  // How much of this pixel the image covers, so that its edges are smooth.
  vec2 span = abs(toImage * vec3(1.0 / resolution, 0.0));
  vec2 covered = smoothstep(-0.49, 0.49, min(place, 1.0 - place) / span);
  return over(vec4(color.rgb, color.a * covered.x * covered.y * min(intensity, 1.0)), pixel);
}
