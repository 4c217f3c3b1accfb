// Half a turn.
const float PI = 3.14159265359;

// A whole turn.
const float TAU = 6.28318530718;

// A sine that dies away as exp(-decay * x). The frequency is in cycles, the phase in radians.
float elasticWave(float x, float amplitude, float frequency, float decay, float phase) {
  return amplitude * exp(-decay * x) * sin(TAU * frequency * x + phase);
}

// scale * base^x + offset, and its slope.
vec2 exponentialRamp(float x, float base, float scale, float offset) {
  float grown = scale * pow(base, x);
  return vec2(grown + offset, grown * log(base));
}

// An S from low to high, and its slope.
vec2 logisticCurve(float x, float midpoint, float steepness, float low, float high) {
  float s = 1.0 / (1.0 + exp(min(-steepness * (x - midpoint), 80.0)));
  return vec2(mix(low, high, s), (high - low) * steepness * s * (1.0 - s));
}

// Turns anticlockwise.
vec2 rotate2D(vec2 p, float angle) {
  return cos(angle) * p + sin(angle) * vec2(-p.y, p.x);
}

// Turns about an axis, anticlockwise as seen from its tip.
vec3 rotate3D(vec3 p, vec3 axis, float angle) {
  vec3 n = normalize(axis);
  return mix(dot(p, n) * n, p, cos(angle)) + sin(angle) * cross(n, p);
}

// smoothstep, but defined for edges that are equal or in falling order too.
float smoothStep(float a, float b, float x) {
  float t = a == b ? step(a, x) : clamp((x - a) / (b - a), 0.0, 1.0);
  return t * t * (3.0 - 2.0 * t);
}

// The same for each component.
vec2 smoothStepVec2(vec2 a, vec2 b, vec2 x) {
  return vec2(smoothStep(a.x, b.x, x.x), smoothStep(a.y, b.y, x.y));
}

// Stairs from low to high in each unit of x, and the stair's index. Smoothing is the part of a
// stair that glides to the next; the last one holds.
vec2 stepSequence(float x, float steps, float smoothing, float low, float high) {
  float place = fract(x) * steps;
  float index = floor(place);
  float level = min(index + smoothStep(1.0 - smoothing, 1.0, fract(place)), steps - 1.0);
  return vec2(mix(low, high, level / max(steps - 1.0, 1.0)), index);
}

// A straight line that is within 2% of 1 / sqrt(r) for r from 0.6 to 0.9.
vec4 taylorInvSqrt4(vec4 r) {
  return (1.5 - r / 1.46) * inversesqrt(0.73);
}

// Takes a normal into the world, given the inverse of the model's matrix.
vec3 transformNormal(mat4 inverseModel, vec3 n) {
  return normalize(n * mat3(inverseModel));
}

// Longitude and latitude of a unit vector, from 0 to 1. +Z is the middle, and +Y the top.
vec2 sphericalUvFromDir(vec3 d) {
  float around = d.xz == vec2(0.0) ? 0.0 : atan(d.x, d.z);
  return vec2(around / TAU, asin(clamp(d.y, -1.0, 1.0)) / PI) + 0.5;
}

// The same for any point, as seen from the origin.
vec2 sphericalUv(vec3 p) {
  return sphericalUvFromDir(p / max(length(p), 1e-20));
}

// 1 on lines a tenth wide at whole coordinates, and 0 between them.
float gridPattern(vec2 uv) {
  vec2 away = abs(uv - round(uv));
  return step(min(away.x, away.y), 0.05);
}
