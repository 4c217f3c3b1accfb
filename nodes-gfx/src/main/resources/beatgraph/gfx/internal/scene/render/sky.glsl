// The BACKGROUND behind everything, or the same sky as a panorama for reflections, which stores the
// square root of the light.
#ifndef VERTEX
uniform sampler2D source;
uniform vec2 size;

out vec4 result;

vec4 skyAt(vec3 direction) {
  vec2 map = sphericalUvFromDir(direction * vec3(1.0, 1.0, -1.0));
  if (skyKind == 1.0) return textureLod(source, map, 0.0);
  // Four times round, every other one mirrored, so that any image meets itself; and so downward.
  vec2 at = vec2(1.0 - abs(2.0 * fract(2.0 * map.x + 0.25) - 1.0), tanh(1.25 * PI * abs(map.y - 0.5)));
  at.x = mix(at.x, 0.5, smoothstep(0.8, 1.0, abs(direction.y)));
  return textureLod(source, at, 0.0);
}

void main() {
#if !defined(BACKGROUND)
  vec2 angles = (gl_FragCoord.xy / size - 0.5) * vec2(TAU, PI);
  vec4 sky = skyAt(vec3(cos(angles.y) * vec2(sin(angles.x), cos(angles.x)), sin(angles.y)).xzy);
  result = vec4(sqrt(srgbToLinear(sky.rgb) * sky.a), 1.0);
#elif defined(SKY)
  vec4 sky = skyKind == 2.0
      ? textureLod(source, gl_FragCoord.xy / pixels, 0.0)
      : skyAt(normalize(rayAt(gl_FragCoord.xy).direction));
  result = vec4(sky.rgb * sky.a, sky.a);
#else
  result = vec4(linearToSrgb(background.rgb), 1.0) * background.a;
#endif
}
#endif
