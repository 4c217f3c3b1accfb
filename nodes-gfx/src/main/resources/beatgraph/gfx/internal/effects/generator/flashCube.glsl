#include <math>
#include <noise>
#include <ray>

vec3 turned(vec3 v) {
  v.yz = rotate2D(v.yz, -0.5 - 0.25 * sin(TAU * turn));
  v.xz = rotate2D(v.xz, 0.6 + 2.0 * TAU * turn);
  return v;
}

// The light of a point on the surface; blur is a pixel's width there.
vec3 surface(vec3 at, float blur, float power) {
  vec3 away = min(abs(at), 1.0);
  vec3 face = step(max(away.yzx, away.zxy), away);
  float edge = 1.0 - max(min(away.x, away.y), min(max(away.x, away.y), away.z));
  vec3 tile = (0.5 * at * (1.0 - face) + 0.5 + 0.1 * face * sign(at) / tiles) * tiles;
  vec3 inner = abs(fract(tile) - 0.5) * (1.0 - face);
  float seam = (0.5 - max(inner.x, max(inner.y, inner.z))) * 2.0 / tiles;
  float pane = smoothstep(0.012 - blur, 0.012 + blur, seam);
  float random = hash3D(floor(tile) + 99.0 * face * sign(at) + vec3(0.0, 0.0, 300.0 * count)).x;
  vec3 panes = color.rgb * (0.05 + 0.1 * random + 0.3 * power) + accent.rgb * step(0.72, random) * power * (1.0 + 2.5 * exp(-25.0 * seam));
  float line = exp(-edge / max(0.012, blur)) * 3.0 + 0.5 * exp(-9.0 * edge);
  return panes * pane + (color.rgb + 0.12) * line * (0.5 + 1.3 * power);
}

vec4 effect(vec4 pixel, vec2 uv) {
  vec2 p = (uv - 0.5) * resolution / resolution.y / size;
  vec3 eye = turned(vec3(0.0, 0.0, 5.0));
  vec3 direction = turned(vec3(p, -5.0));
  vec2 hit = rayBox(eye, direction, vec3(1.0));
  float blur = 1.0 / (resolution.y * size);
  float power = flash * intensity;
  float covered = clamp((hit.y - hit.x) * 2.0 / blur, 0.0, 1.0);
  vec3 cube = surface(eye + hit.x * direction, blur, power) + 0.25 * surface(eye + hit.y * direction, 2.0 * blur, power);
  vec3 halo = color.rgb * (0.06 + 0.4 * power) * exp(-0.35 * dot(p, p));
  return lit(mix(pixel, background, alone), mix(halo, cube + 0.2 * halo, covered));
}
