// Averages the light above the threshold into a small picture.
vec4 effect(vec4 pixel, vec2 uv) {
  float taps = ceil(0.5 * resolution.y / size.y);
  vec3 sum = vec3(0.0);
  for (float i = 0.0; i < taps * taps; i++) {
    vec2 within = (vec2(mod(i, taps), floor((i + 0.5) / taps)) + 0.5) / taps;
    vec3 color = premultiply(textureLod(source, (floor(gl_FragCoord.xy) + within) / size, 0.0)).rgb;
    color = clamp(mix(color, vec3(0.0), isnan(color)), 0.0, 100.0);
    float most = max(color.r, max(color.g, color.b));
    sum += color * max(most - threshold, 0.0) / max(most, 1e-4);
  }
  return vec4(sum / (taps * taps), 1.0);
}
