#version 330 core
// Glowing fog on a gyroid, 48 steps deep at every pixel.
in vec2 uv;
out vec4 color;
uniform float time;

void main() {
  vec3 ray = normalize(vec3((uv - 0.5) * vec2(1.78, 1.0), 0.8));
  vec3 place = vec3(0.0, 0.0, time);
  vec3 light = vec3(0.0);
  for (int i = 0; i < 48; i++) {
    float gap = abs(dot(sin(place), cos(place.yzx)) - 0.9);
    light += vec3(0.4, 0.2, 0.7) * 0.0006 / (gap + 0.02);
    place += ray * (0.03 + 0.4 * gap);
  }
  color = vec4(light, 1.0);
}
