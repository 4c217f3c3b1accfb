vec4 effect(vec4 pixel, vec2 uv) {
  vec3 look = mix(light.rgb * swing, mix(dark.rgb, vec3(1.0), swing), pixel.rgb);
  return vec4(mix(pixel.rgb, look, min(intensity, 1.0)), pixel.a);
}
