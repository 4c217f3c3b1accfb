// A test card: colours, greys, edges, fine lines and something that moves. Each card differs.
vec4 effect(vec4 pixel, vec2 uv) {
  vec2 p = (uv - 0.5) * resolution / resolution.y;
  float edge = 1.0 / resolution.y;
  bool isOdd = mod(card, 2.0) == 1.0;
  float bar = isOdd ? floor(8.0 * uv.y) : floor(8.0 * uv.x);
  vec3 color = 0.55 + 0.4 * cos(TAU * (bar / 8.0 + 0.3 * card + vec3(0.0, 0.33, 0.67)));
  color *= 0.45 + 0.55 * uv.y;
  if (uv.y < 0.14) color = vec3(uv.x);

  vec2 cell = abs(fract(8.0 * p) - 0.5) / 8.0;
  color = mix(color, vec3(0.9), 0.5 * smoothstep(1.5 * edge, 0.0, 0.0625 - max(cell.x, cell.y)));

  float figure = (isOdd ? abs(p.x) + abs(p.y) - 0.06 : length(p)) - 0.27;
  float check = mod(floor(12.0 * p.x) + floor(12.0 * p.y), 2.0);
  color = mix(color, vec3(1.0), smoothstep(edge, -edge, figure - 0.015));
  color = mix(color, vec3(0.05 + 0.9 * check), smoothstep(edge, -edge, figure));

  vec2 ball = 0.38 * vec2(1.5 * cos(time + 2.0 * card + 0.6), sin(time + 2.0 * card + 0.6));
  color = mix(color, vec3(1.0, 0.85, 0.1), smoothstep(edge, -edge, distance(p, ball) - 0.07));
  return vec4(color, 1.0);
}
