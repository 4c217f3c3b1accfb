#include <math>

// t to a power.
float easeIn(float t, float power) {
  return t <= 0.0 ? 0.0 : t >= 1.0 ? 1.0 : pow(t, power);
}

// Its mirror image.
float easeOut(float t, float power) {
  return 1.0 - easeIn(1.0 - t, power);
}

// In for the first half, and out for the second.
float easeInOut(float t, float power) {
  return t < 0.5 ? 0.5 * easeIn(2.0 * t, power) : 1.0 - 0.5 * easeIn(2.0 - 2.0 * t, power);
}

// Dips by a tenth before it rises.
float backIn(float t) {
  return t <= 0.0 ? 0.0 : t >= 1.0 ? 1.0 : t * t * (t + 1.70158 * (t - 1.0));
}

// Overshoots by a tenth.
float backOut(float t) {
  return 1.0 - backIn(1.0 - t);
}

// Swings ever wider.
float elasticIn(float t) {
  float swing = (exp2(10.0 * t) - 1.0) / 1023.0 * cos(TAU * (1.0 - t) / 0.3);
  return t <= 0.0 ? 0.0 : t >= 1.0 ? 1.0 : swing;
}

// Swings into place.
float elasticOut(float t) {
  return 1.0 - elasticIn(1.0 - t);
}

// A cubic Bézier curve's value and slope, with t held from 0 to 1.
vec2 bezierCubic(float t, float p0, float p1, float p2, float p3) {
  float u = clamp(t, 0.0, 1.0);
  vec3 first = mix(vec3(p0, p1, p2), vec3(p1, p2, p3), u);
  vec2 second = mix(first.xy, first.yz, u);
  return vec2(mix(second.x, second.y, u), 3.0 * (second.y - second.x));
}

// A damped spring's position and velocity after t seconds, exact at any damping.
vec2 springPhysics(float t, float target, float position, float velocity, float stiffness, float damping, float mass) {
  float drag = damping / (2.0 * mass);
  float pull = stiffness / mass;
  float swing = sqrt(abs(pull - drag * drag));
  float even = exp(-drag * t);
  float odd = even * t;
  if (swing * abs(t) > 1e-2 && drag * drag < pull) {
    odd = even * sin(swing * t) / swing;
    even *= cos(swing * t);
  } else if (swing * abs(t) > 1e-2) {
    float slow = exp((swing - drag) * t);
    float fast = exp((-swing - drag) * t);
    even = (slow + fast) / 2.0;
    odd = (slow - fast) / (2.0 * swing);
  }
  float offset = position - target;
  return vec2(
      target + offset * even + (velocity + drag * offset) * odd,
      velocity * even - (drag * velocity + pull * offset) * odd);
}
