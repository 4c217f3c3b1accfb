#include <math>
#include <noise>

// Rises through each cycle, and drops.
float sawtoothWave(float x, float frequency, float amplitude, float phase) {
  return amplitude * fract(x * frequency + phase);
}

// Rises for half a cycle, and falls.
float triangleWave(float x, float frequency, float amplitude, float phase) {
  return amplitude * (1.0 - abs(2.0 * fract(x * frequency + phase) - 1.0));
}

// High for the first part of each cycle.
float squareWave(float x, float frequency, float amplitude, float phase, float duty) {
  return fract(x * frequency + phase) < duty ? amplitude : 0.0;
}

// High for the width, and then falling smoothly through the falloff, both parts of a cycle.
float pulseWave(float x, float frequency, float amplitude, float phase, float width, float falloff) {
  return amplitude * (1.0 - smoothStep(width, width + falloff, fract(x * frequency + phase)));
}

// A sine about 0 whose frequency runs evenly from one to the other in each period.
float chirpWave(float x, float from, float to, float amplitude, float period) {
  float t = mod(x, period);
  return amplitude * sin(TAU * fract(t * mix(from, to, 0.5 * t / period)));
}

// Wanders smoothly between 0 and the amplitude.
float noiseWave(float x, float frequency, float amplitude, float seed) {
  return amplitude * valueNoise2D(vec2(x * frequency, floor(65536.0 * hash1D(seed))));
}
