// What every effect's GLSL can use. Names that end in an underscore are the painter's own.
uniform vec2 resolution;
uniform sampler2D below_;
out vec4 result_;

const float TAU = 6.28318530718;

vec4 premultiply(vec4 color) {
  float alpha = clamp(color.a, 0.0, 1.0);
  return vec4(color.rgb * alpha, alpha);
}

// These select with mix, since many branches make a fused shader slow to compile.
vec4 unpremultiply(vec4 color) {
  return mix(vec4(0.0), vec4(color.rgb / color.a, color.a), bvec4(color.a > 0.0));
}

// One colour laid over another. Over nothing, it stays exactly as it is.
vec4 over(vec4 top, vec4 bottom) {
  vec4 front = premultiply(top);
  vec4 both = unpremultiply(front + premultiply(bottom) * (1.0 - front.a));
  return mix(top, both, bvec4(bottom.a > 0.0));
}

// Like mix, but a colour counts only as far as it is opaque.
vec4 crossfade(vec4 from, vec4 to, float amount) {
  vec4 between = unpremultiply(mix(premultiply(from), premultiply(to), amount));
  return mix(from, between, bvec4(amount > 0.0));
}

// A colour with light added. More light comes ever closer to white.
vec4 lit(vec4 color, vec3 light) {
  vec3 shown = 1.0 - exp(-max(light, 0.0));
  vec4 added = vec4(shown, max(shown.r, max(shown.g, shown.b)));
  vec4 below = premultiply(color);
  return unpremultiply(below + added * max(1.0 - below, 0.0));
}
