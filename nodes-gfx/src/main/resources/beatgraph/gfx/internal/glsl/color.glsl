#include <math>

// One channel of an HSL colour, between its least value p and its greatest q, at hue t in turns.
float hueToRgb(float p, float q, float t) {
  return mix(p, q, clamp(2.0 - abs(6.0 * fract(t) - 2.0), 0.0, 1.0));
}

// From hue in turns, saturation and lightness.
vec3 hslToRgb(vec3 hsl) {
  float reach = hsl.y * min(hsl.z, 1.0 - hsl.z);
  float p = hsl.z - reach;
  float q = hsl.z + reach;
  return vec3(hueToRgb(p, q, hsl.x + 1.0 / 3.0), hueToRgb(p, q, hsl.x), hueToRgb(p, q, hsl.x - 1.0 / 3.0));
}

// The sRGB curve, with its straight foot.
vec3 linearToSrgb(vec3 light) {
  vec3 curved = 1.055 * pow(max(light, 1e-6), vec3(1.0 / 2.4)) - 0.055;
  return mix(curved, 12.92 * light, lessThanEqual(light, vec3(0.0031308)));
}

// Its inverse.
vec3 srgbToLinear(vec3 shown) {
  vec3 curved = pow((max(shown, 0.0) + 0.055) / 1.055, vec3(2.4));
  return mix(curved, shown / 12.92, lessThanEqual(shown, vec3(0.04045)));
}

// The brightness of a colour, by the weights of Rec. 709.
float luminance(vec3 rgb) {
  return dot(rgb, vec3(0.2126, 0.7152, 0.0722));
}

// Turns a colour about the grey axis: a third of a turn takes red to green.
vec3 rotateHue(vec3 rgb, float turns) {
  return rotate3D(rgb, vec3(1.0), TAU * turns);
}

// A cosine palette: a + b * cos(TAU * (c * t + d)), as the palette node.
vec3 palette(float t, vec3 a, vec3 b, vec3 c, vec3 d) {
  return a + b * cos(TAU * (c * t + d));
}
