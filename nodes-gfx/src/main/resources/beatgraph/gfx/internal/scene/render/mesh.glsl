// Draws triangles: into the G-buffer, or for DEPTH into a shadow map, or for WIRE as lines.
uniform mat4 toLamp;
uniform vec4 depthPlane;

#ifdef VERTEX
#define SHARED out
#else
#define SHARED in
#endif

SHARED vec3 fromEye;
SHARED vec3 smoothNormal;
SHARED vec2 uv;
SHARED vec3 paint;
SHARED vec3 ownPosition;
flat SHARED mat3x4 material;
flat SHARED mat3 axes;

#ifdef VERTEX
layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec2 vertexUv;
layout(location = 3) in vec3 vertexColor;

void main() {
  vec3 position = vec4(vertex, 1.0) * placing;
  axes = transpose(mat3(placing));
  mat3 cofactors = mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1]));
  smoothNormal = cofactors * vertexNormal / determinant(axes);
  fromEye = position - eye;
  uv = vertexUv;
  paint = vertexColor;
  ownPosition = (vertex - bounds[0].xyz) / max(bounds[1].x, max(bounds[1].y, bounds[1].z));
  material = look;
#ifdef DEPTH
  gl_Position = toLamp * vec4(position, 1.0);
#else
  gl_Position = toClip * vec4(position, 1.0);
#endif
}
#elif defined(DEPTH)
void main() {
#ifdef HOLES
  if (texture(colorMap, uv * material[2].x).a < material[2].z) discard;
#endif
  gl_FragDepth = dot(depthPlane, vec4(eye + fromEye, 1.0));
}
#elif defined(WIRE)
void main() {
  geometryOut = vec4(1.0, 0.75, 0.3, 1.0);
  gl_FragDepth = 1.0 - (1.0 - gl_FragCoord.z) * (1.0 + 0.004 * (1.0 - isParallel)) - 1e-4 * isParallel;
}
#else
// The directions in which the texture's coordinates grow.
mat2x3 tangents(vec2 at, vec3 n) {
  vec3 across = cross(dFdy(fromEye), n);
  vec3 along = cross(n, dFdx(fromEye));
  mat2x3 both = mat2x3(across, along) * transpose(mat2(dFdx(at), dFdy(at)));
  return both / max(max(length(both[0]), length(both[1])), 1e-30);
}

void main() {
  Surface s = Surface(material[0] * vec4(paint, 1.0), material[1], material[2]);
  vec3 face = normalize(cross(normalize(dFdx(fromEye)), normalize(dFdy(fromEye))));
  face = dot(face, face) > 0.5 ? face : -forward;
  // Both sides are shown, and a mesh without normals has flat faces.
  vec3 normal = dot(smoothNormal, smoothNormal) > 0.0 ? normalize(smoothNormal) : face;
  normal = dot(normal, face) < 0.0 ? -normal : normal;
  float depth = dot(fromEye, forward);
#if !defined(UV)
#if defined(COLOR) || defined(BUMP)
  mat3 turn = mat3(normalize(axes[0]), normalize(axes[1]), normalize(axes[2]));
  normal = bump(normal, turn * project(s, ownPosition, normal * turn, length(fwidth(ownPosition)) * 0.6));
#endif
#else
  vec2 at = uv * s.map.x;
#ifdef COLOR
  vec4 texel = texture(colorMap, at);
  s.base.rgb *= colorOf(texel);
#endif
#ifdef EMISSION
  s.glow.rgb *= colorOf(texture(emissionMap, at));
#endif
#ifdef FINISH
  vec4 finish = texture(finishMap, at);
  s.glow.a *= finish.g;
  s.base.a *= finish.b;
#endif
#ifdef NORMAL
  vec3 turned = 2.0 * texture(normalMap, at).xyz - 1.0;
  normal = normalize(tangents(at, normal) * vec2(turned.x, -turned.y) + normal * turned.z);
#endif
#ifdef BUMP
  normal = bump(normal, 0.5 * s.map.x * s.map.y * (tangents(at, normal) * texture(bumpMap, at).xy));
#endif
#ifdef HEIGHT
  vec3 reach = vec3(1.0 / vec2(textureSize(heightMap, 0)), 0.0);
  vec2 rise = vec2(texture(heightMap, at + reach.xz).g, texture(heightMap, at + reach.zy).g) - texture(heightMap, at).g;
  normal = bump(normal, 0.5 * s.map.x * s.map.y * (tangents(at, normal) * (rise / reach.xy)));
#endif
#ifdef HOLES
  if (texel.a < s.map.z) discard;
#endif
#endif
  store(s, normal, face, -depth);
}
#endif
