#include <noise>

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 p = vec2((uv.x - 0.5) * resolution.x / resolution.y, uv.y - horizon);
  // Below the horizon lies water, which mirrors the sky.
  float water = step(p.y, 0.0);
  p.y = abs(p.y) * (1.0 + 0.6 * water);
  p.x += water * 0.05 * (valueNoise2D(vec2(8.0 * p.x, 9.0 / (p.y + 0.06))) - 0.5);
  float day = smoothstep(0.05, 0.55, sun.y);
  float light = smoothstep(-0.3, 0.08, sun.y);
  vec3 zenith = mix(vec3(0.01, 0.01, 0.05), mix(vec3(0.09, 0.13, 0.4), vec3(0.15, 0.4, 0.85), day), light);
  vec3 haze = mix(vec3(0.05, 0.05, 0.16), mix(vec3(1.0, 0.45, 0.28), vec3(0.75, 0.87, 0.97), day), light);
  vec3 sunlight = mix(vec3(1.0, 0.62, 0.25), vec3(1.0, 0.97, 0.88), day) * light;
  float away = distance(p, sun);
  vec3 color = mix(zenith, haze, exp(-3.6 * p.y)) + sunlight * (0.45 * exp(-5.0 * away) + 0.5 * exp(-22.0 * away));
  color = mix(color, vec3(1.0, 0.97, 0.85), clamp((0.04 - away) * resolution.y * 0.5, 0.0, 1.0));

  vec3 star = hash3D(vec3(floor(60.0 * p), 1.0));
  float spark = length(fract(60.0 * p) - 0.2 - 0.6 * star.xy);
  color += (1.0 - light) * pow(star.z, 12.0) * smoothstep(0.0, 0.14, 0.14 - spark);

  vec2 ceiling = vec2(1.1 * p.x, 1.6) / (p.y + 0.16) - offset;
  float thick = fbm2D(1.6 * ceiling, 5) + clouds - 1.0;
  vec3 cloud = mix(0.75 * haze + sunlight * (0.25 + 0.5 * exp(-2.5 * away)), mix(zenith, haze, 0.3 + 0.45 * day), smoothstep(0.0, 0.25, thick));
  color = mix(color, cloud, smoothstep(0.0, 0.14, thick) * smoothstep(0.0, 0.2, p.y) * smoothstep(0.04, 0.16, away));
  return over(vec4(color * (1.0 - 0.35 * water), min(intensity, 1.0)), pixel);
}
