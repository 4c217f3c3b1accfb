#define FULL 1.0
const float NONE = 0.0;

float amount(vec2 uv) {
  return on ? a * by.y * (FULL - texture(mask, uv).a) : NONE;
}

vec4 effect(vec4 pixel, vec2 uv) {
  pixel[channel] += amount(uv);
  return pixel;
}
