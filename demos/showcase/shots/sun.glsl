// The sun among stars, and a moon that can cover it. Lengths are in frame heights.
#include <color>
#include <noise>

in vec2 uv;
out vec4 color;

uniform float beat, aspect;
uniform vec2 resolution;
uniform vec2 position = vec2(0.0);
uniform float radius = 0.2;
uniform float cover = 0.0; // 1 is a total eclipse.
uniform float corona = 1.0;
uniform vec3 teal, ember, amber;

float stars(vec2 p, float cells) {
  vec3 star = hash3D(vec3(floor(p * cells), cells));
  float away = length(fract(p * cells) - 0.1 - 0.8 * star.xy) / cells;
  float size = max(0.0008, 0.6 / resolution.y);
  return pow(star.z, 14.0) * exp(-away * away / (size * size)) * (0.0008 / size);
}

// Cells of boiling gas, wrapped round a ball.
float surface(vec2 disc) {
  float facing = sqrt(max(1.0 - dot(disc, disc), 0.0));
  vec2 map = 14.0 * sqrt(radius) * disc / (1.0 + facing) + vec2(0.02 * beat, 0.0);
  float storm = 0.5 + 0.3 * simplexNoise2D(0.8 * map);
  float cells = abs(perlinNoise2D(5.0 * map + 1.5 * storm + 0.04 * beat));
  float grain = abs(perlinNoise2D(14.0 * map - 2.0 * storm - 0.07 * beat));
  float boil = (0.35 + storm) * (1.15 - 0.9 * cells - 0.6 * grain);
  return 0.12 + 0.75 * boil * boil * (0.4 + facing) + 1.5 * pow(1.0 - facing, 5.0);
}

// Streamers reach far, and flames lick the rim. The height is in radii.
vec2 crown(vec2 direction, float height) {
  float broad = valueNoise2D(2.2 * direction + 0.03 * beat + 7.0);
  float fine = valueNoise2D(direction * (19.0 + 0.5 * height) + 0.6 * broad * height - 0.05 * beat);
  float reach = (0.1 + 0.5 * broad * broad) * (0.7 + 0.5 * fine) * corona;
  float lick = abs(perlinNoise2D(direction * (9.0 - 14.0 * min(height, 0.3)) + 0.12 * beat + 0.7 * fine));
  return vec2(exp(-height / reach), exp(-height / ((0.012 + 0.1 * lick * broad) * corona)));
}

void main() {
  vec2 p = (uv - 0.5) * vec2(aspect, 1.0);
  vec2 disc = (p - position) / radius;
  float far = length(disc);
  float edge = 1.0 / (radius * resolution.y);
  vec3 cold = srgbToLinear(teal), warm = srgbToLinear(amber), hot = srgbToLinear(ember);

  vec2 drift = p - 0.3 * position + vec2(0.001 * beat, 0.0);
  float cloud = fbm2D(2.2 * drift + 3.0, 3);
  vec3 light = vec3(0.0012, 0.0025, 0.008) + cold * 0.05 * pow(cloud, 4.0);
  light += mix(cold, vec3(1.0), 0.6) * (1.6 * stars(drift, 19.0) + 0.5 * stars(drift, 47.0));

  vec2 glow = crown(disc / max(far, 1e-4), max(far - 1.0, 0.0));
  light += mix(0.22 * cold, 0.8 * warm, smoothstep(0.0, 0.75, glow.x)) * glow.x * corona;
  light += (2.5 * hot + 2.0 * warm * glow.y) * glow.y;
  if (far < 1.0 + edge && cover < 1.0) {
    float heat = surface(disc);
    light = mix(1.9 * hot * heat + 1.6 * warm * heat * heat * heat, light, smoothstep(1.0 - edge, 1.0 + edge, far));
  }

  // The moon slides off to the lower left, and the first bead of light flares.
  if (cover > 0.0) {
    vec2 away = normalize(vec2(-0.8, -0.6));
    float moon = length(disc - 2.1 * (1.0 - cover) * away) / 1.01;
    light = mix(cold * 0.012 * pow(min(moon, 1.0), 7.0), light, smoothstep(1.0 - edge, 1.0 + edge, moon));
    vec2 bead = abs(disc + away) * radius;
    float flare = smoothstep(1.0, 0.93, cover);
    light += flare * (warm * 0.0003 / pow(dot(bead, bead) + 0.001, 1.5) + cold * exp(-150.0 * bead.y - 2.5 * bead.x));
  }
  color = vec4(linearToSrgb(1.0 - exp(-light)), 1.0);
}
