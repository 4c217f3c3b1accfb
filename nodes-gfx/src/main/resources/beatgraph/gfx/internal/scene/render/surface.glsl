// Texturing, and the G-buffer that shapes and meshes are drawn into. Textures run from the top down.
#ifndef VERTEX
uniform sampler2D colorMap, emissionMap, finishMap, normalMap, bumpMap, heightMap;

layout(location = 0) out vec4 geometryOut;
layout(location = 1) out vec4 baseOut;
layout(location = 2) out vec4 normalOut;
layout(location = 3) out vec4 glowOut;

void store(Surface s, vec3 bumped, vec3 normal, float depth) {
  geometryOut = vec4(normal, depth);
  baseOut = vec4(sqrt(max(s.base.rgb, 0.0)), s.base.a);
  normalOut = vec4(bumped, s.glow.a);
  glowOut = vec4(min(s.glow.rgb + s.map.w * s.base.rgb, 6e4), 1.0);
}

vec3 colorOf(vec4 texel) {
  return srgbToLinear(texel.rgb / max(texel.a, 1e-3));
}

// Neighbouring pixels may show other objects, so the level of detail comes from the footprint.
vec4 tile(sampler2D image, vec2 at, float footprint) {
  return textureLod(image, vec2(0.5 + at.x, 0.5 - at.y), log2(footprint * float(textureSize(image, 0).y)));
}

// Maps the textures onto a surface that has no coordinates of its own, by triplanar or spherical
// projection. Returns the slope of the bumps.
vec3 project(inout Surface s, vec3 p, vec3 n, float pixel) {
  float scale = 0.5 * s.map.x;
  vec3 color = vec3(0.0);
  vec3 slope = vec3(0.0);
  vec3 weights = pow(abs(n), vec3(6.0));
  weights /= weights.x + weights.y + weights.z;
  vec3 radial = normalize(p + 1e-20);
  vec3 east = normalize(vec3(radial.z, 0.0, -radial.x) + 1e-20);
#if defined(PLANE) || defined(GLOBE)
  weights = vec3(0.0, 1.0, 0.0);
  for (int i = 1; i < 2; i++) {
#else
  for (int i = 0; i < 3; i++) {
#endif
    vec3 across = i == 0 ? vec3(0.0, 0.0, -sign(n.x)) : vec3(i == 1 ? 1.0 : sign(n.z), 0.0, 0.0);
    vec3 along = i == 1 ? vec3(0.0, 0.0, -1.0) : vec3(0.0, 1.0, 0.0);
    vec2 at = scale * vec2(dot(p, across), dot(p, along));
#ifdef GLOBE
    at = s.map.x * (sphericalUvFromDir(radial) - 0.5);
    across = east;
    along = cross(radial, east);
#endif
#ifdef COLOR
    color += weights[i] * colorOf(tile(colorMap, at, scale * pixel));
#endif
#ifdef BUMP
    slope += weights[i] * mat2x3(across, -along) * tile(bumpMap, at, scale * pixel).xy;
#endif
  }
#ifdef COLOR
  s.base.rgb *= color;
#endif
  return scale * s.map.y * slope;
}

vec3 bump(vec3 n, vec3 slope) {
  return normalize(n - slope + n * dot(n, slope));
}
#endif
