#include <color>
#include <noise>

#ifdef VERTEX
uniform vec2 resolution, position;
uniform vec4 color;
uniform float variety, scatter, radius, gravity, size, phase, latest, begun;
out vec2 place;
flat out vec3 light;

// The age is counted in bursts.
vec2 flight(vec2 launch, float age) {
  float slowed = 1.0 - exp(-2.6 * age);
  return launch * (0.04 + slowed) - vec2(0.0, 0.09 * gravity * (age - slowed / 2.6));
}

void main() {
  float older = float(QUAD % 4);
  float burst = mod(latest - older, 4096.0);
  float age = older + phase;
  vec3 a = hash3D(vec3(QUAD / 4, burst, 1));
  vec3 b = hash3D(vec3(QUAD / 4, burst, 2));
  vec2 origin = position + scatter * sin(burst * vec2(2.4, 1.7)) * vec2(1.0, 0.35);
  vec2 launch = rotate2D(vec2(radius * sqrt(1.0 - a.x * a.x) * (b.x < 0.3 ? 0.45 : 0.85 + 0.15 * a.z), 0.0), TAU * a.y);
  vec2 head = (origin + flight(launch, age)) * resolution.y;
  vec2 tail = (origin + flight(launch, max(0.8 * age - 0.1, 0.0))) * resolution.y;

  float sharp = size * (0.6 + 0.8 * b.y) * resolution.y / 720.0;
  float wide = max(sharp, 0.7);
  float left = max(1.0 - age / (2.0 + 2.0 * b.z), 0.0);
  float twinkle = 1.0 + min(0.5 * age, 0.9) * sin(22.0 * age + 50.0 * a.z);
  vec3 tint = max(rotateHue(color.rgb, variety * (fract(0.382 * burst + 0.5) - 0.5 + 0.12 * float(b.x < 0.3))), 0.0);
  light = (tint * tint + 0.04 + 0.6 * exp(-5.0 * age)) * 5.0 * color.a * left * left * twinkle * sharp / wide;

  place = vec2(CORNER.x, 2.0 * CORNER.y - 1.0);
  vec2 along = normalize(head - tail + 1e-4) * 2.0 * wide;
  vec2 pixel = mix(tail - along, head + along, place.x) + place.y * vec2(-along.y, along.x);
  gl_Position = vec4(2.0 * pixel / resolution * float(older < begun && left > 0.0), 0.0, 1.0);
}
#else
in vec2 place;
flat in vec3 light;
out vec4 added;

void main() {
  float across = max(1.0 - place.y * place.y, 0.0);
  added = vec4(light * across * across * across * place.x * place.x * min(8.0 - 8.0 * place.x, 1.0), 0.0);
}
#endif
