// What every effect's GLSL can use. Names that end in an underscore are the painter's own.
uniform vec2 resolution;
uniform sampler2D below_;
out vec4 result_;

const float TAU = 6.28318530718;

vec4 premultiply(vec4 color) {
  float alpha = clamp(color.a, 0.0, 1.0);
  return vec4(color.rgb * alpha, alpha);
}

vec4 unpremultiply(vec4 color) {
  return color.a > 0.0 ? vec4(color.rgb / color.a, color.a) : vec4(0.0);
}

// One colour laid over another. Over nothing, it stays exactly as it is.
vec4 over(vec4 top, vec4 bottom) {
  vec4 front = premultiply(top);
  return bottom.a > 0.0 ? unpremultiply(front + premultiply(bottom) * (1.0 - front.a)) : top;
}

// Like mix, but a colour counts only as far as it is opaque.
vec4 crossfade(vec4 from, vec4 to, float amount) {
  return amount > 0.0 ? unpremultiply(mix(premultiply(from), premultiply(to), amount)) : from;
}
