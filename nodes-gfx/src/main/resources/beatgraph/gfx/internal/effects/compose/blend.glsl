vec3 blended(vec3 b, vec3 s) {
  vec3 lifted = mix(sqrt(max(b, 0.0)), ((16.0 * b - 12.0) * b + 4.0) * b, lessThanEqual(b, vec3(0.25)));
  switch (mode) {
    case 1: return b + s;
    case 2: return max(b - s, 0.0);
    case 3: return b * s;
    case 4: return b + s - b * s;
    case 5: return mix(1.0 - 2.0 * (1.0 - b) * (1.0 - s), 2.0 * b * s, lessThanEqual(b, vec3(0.5)));
    case 6: return min(b, s);
    case 7: return max(b, s);
    case 8: return abs(b - s);
    case 9: return b + (2.0 * s - 1.0) * mix(lifted - b, b * (1.0 - b), lessThanEqual(s, vec3(0.5)));
    default: return s;
  }
}

vec4 effect(vec4 pixel, vec2 uv) {
  vec4 top = texture(layer, uv);
  return over(vec4(mix(top.rgb, blended(pixel.rgb, top.rgb), pixel.a), top.a * min(intensity, 1.0)), pixel);
}
