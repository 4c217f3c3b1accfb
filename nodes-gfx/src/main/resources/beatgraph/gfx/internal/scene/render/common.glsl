// What every shader of a 3D scene starts with. FrameUniforms.java writes the uniform block.
#include <sdf>
#include <color>

struct Lamp {
  vec3 position;
  float isNear;
  vec3 toLight;
  float falloff;
  vec3 color;
  float softness;
  vec4 cone; // The cosines of its outer and inner angles, and its channel of the shadow mask.
};

layout(std140) uniform Frame {
  mat4 toClip;
  vec3 eye;
  float isParallel;
  vec3 forward;
  float near;
  vec3 right;
  float pixelAngle;
  vec3 up;
  float focus;
  vec2 pixels;
  float skyKind;
  float occlusion;
  vec4 background;
  vec3 ambient;
  float skyLight;
  vec4 fogColor;
  vec4 fog;
  Lamp lamps[16];
};

// A step of 1 along a camera's ray goes 1 deeper into the picture.
struct Ray {
  vec3 origin;
  vec3 direction;
};

Ray rayAt(vec2 pixel) {
  vec2 at = 2.0 * pixel / pixels - 1.0;
  vec3 aside = at.x * right + at.y * up;
  return Ray(eye + isParallel * aside, forward + (1.0 - isParallel) * aside);
}

float pixelSize(float depth) {
  return pixelAngle * mix(depth, 1.0, isParallel);
}

// The direction to a light, and the distance.
vec4 wayTo(Lamp lamp, vec3 p) {
  vec3 away = lamp.position - p;
  float far = max(length(away), 1e-10);
  return mix(vec4(lamp.toLight, 1e6), vec4(away / far, far), bvec4(lamp.isNear > 0.0));
}

// Any unit vector at right angles to another.
vec3 sideOf(vec3 n) {
  return normalize(mix(vec3(-n.y, n.x, 0.0), vec3(0.0, -n.z, n.y), bvec3(abs(n.z) > abs(n.x))));
}

// Colour and metalness; emission and roughness; tiling, bump depth, cutoff and glow in its own colour.
struct Surface {
  vec4 base;
  vec4 glow;
  vec4 map;
};

// Blends from one surface to another as the lead rises through 0.
Surface blend(Surface a, Surface b, float lead, float smoothing) {
  float amount = smoothstep(-1.0, 1.0, lead / max(smoothing, 1e-10));
  return Surface(mix(a.base, b.base, amount), mix(a.glow, b.glow, amount), mix(a.map, b.map, amount));
}

// Applies a compound's own material over that of an operand. A number below 0 is not set.
Surface dress(Surface part, Surface whole) {
  vec3 color = part.base.rgb * whole.base.rgb;
  vec3 glow = part.glow.rgb * whole.base.rgb + whole.glow.rgb;
  vec2 given = vec2(whole.base.a, whole.glow.a);
  vec2 finish = mix(given, vec2(part.base.a, part.glow.a), lessThan(given, vec2(0.0)));
  return Surface(vec4(color, finish.x), vec4(glow, finish.y), whole.map + vec4(0.0, 0.0, 0.0, part.map.w));
}

#ifdef VERTEX
// An instance, as DrawBatch.java writes it.
layout(location = 4) in mat3x4 placing;
layout(location = 7) in mat3x4 look;
layout(location = 10) in mat4 numbers;
layout(location = 14) in mat2x4 bounds;

// One of the 36 vertices of a cube's triangles, which run anticlockwise seen from outside.
vec3 cubeCorner() {
  int face = gl_VertexID / 6;
  vec2 at = 2.0 * vec2((ivec2(0x32, 0x2c) >> gl_VertexID % 6) & 1) - 1.0;
  float side = float(2 * (face & 1) - 1);
  vec3 corner = vec3(side * at.x, at.y, side);
  return face < 2 ? corner : face < 4 ? corner.yzx : corner.zxy;
}

// One triangle that covers the viewport, behind everything.
vec4 coverCorner() {
  return vec4(4.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0, 1.0, 1.0);
}
#else
// The unbumped normal and the depth of what each pixel shows. A mesh's depth is negative.
uniform sampler2D geometry;

struct Point {
  vec3 position;
  vec3 normal;
  float depth;
  bool isMesh;
};

Point pointAt(ivec2 pixel) {
  vec4 seen = texelFetch(geometry, pixel, 0);
  Ray ray = rayAt(vec2(pixel) + 0.5);
  return Point(ray.origin + abs(seen.w) * ray.direction, seen.xyz, abs(seen.w), seen.w < 0.0);
}
#endif
