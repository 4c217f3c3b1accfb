#include <math>
#include <noise>

#ifdef VERTEX
uniform vec2 resolution;
uniform vec4 color, accent;
uniform float count, size, radius, arms, twist, tilt, turbulence, pulse, cycle, phase;
out vec2 place;
flat out vec3 light;

// An angle that turns a whole number of times in a cycle.
float turning(float turns) {
  return TAU * fract(cycle * floor(turns));
}

void main() {
  vec3 a = hash3D(vec3(QUAD, 1, 0));
  vec3 b = hash3D(vec3(QUAD, 2, 0));
  vec3 c = hash3D(vec3(QUAD, 3, 0));
  float age = fract(a.x + cycle * floor(25.0 + 40.0 * a.y));
  float r = 0.02 + age * (0.45 + 0.55 * age);
  float angle = TAU * float(QUAD % int(arms)) / arms + turning(20.0) - twist * sqrt(r) * 1.5;
  vec3 stray = normalize(b - 0.499) * (0.035 + 0.15 * r) * -log(1.0 - 0.995 * a.z);
  vec3 p = vec3(rotate2D(vec2(r, 0.0), angle), 0.0) + turbulence * stray * vec3(0.8, 0.8, 0.4);
  p += turbulence * 0.03 * r * sin(7.0 * p.yzx + turning(90.0)) * vec3(1.0, 1.0, 2.0);

  p.yz = rotate2D(p.yz, -tilt);
  float depth = max(1.0 - 0.4 * p.z, 0.15);
  vec2 centre = rotate2D(p.xy, 0.25) * radius / depth * resolution.y;

  // A spark out of focus, or too small for a pixel, spreads the same light over more of them.
  float sharp = size * (0.6 + 2.5 * pow(c.x, 14.0)) / depth * resolution.y / 720.0;
  float wide = max(sharp * (1.0 + 6.0 * p.z * p.z * c.z), 0.8);
  float ring = exp(-50.0 * (r - 1.1 * phase) * (r - 1.1 * phase)) * (1.0 - phase);
  float burn = smoothstep(0.0, 0.05, age) * smoothstep(0.0, 0.3, 1.0 - age) * (0.4 + c.y) * (1.0 + 3.0 * pulse * ring);
  vec4 tint = mix(color, accent, smoothstep(0.0, 0.55, r + 0.4 * (c.z - 0.5)));
  light = (tint.rgb + 0.06) * tint.a * burn * sharp * sharp / (wide * wide) * min(260.0 * inversesqrt(count), 5.0);

  place = 2.0 * CORNER - 1.0;
  gl_Position = vec4(2.0 * (centre + 2.0 * wide * place) / resolution, 0.0, 1.0);
}
#else
in vec2 place;
flat in vec3 light;
out vec4 added;

void main() {
  float fall = max(1.0 - dot(place, place), 0.0);
  added = vec4(light * fall * fall * fall, 0.0);
}
#endif
