// How far along a ray it enters and leaves a centred box. On a miss, x is above y.
vec2 rayBox(vec3 origin, vec3 direction, vec3 size) {
  vec3 safe = mix(direction, vec3(1e-20), lessThan(abs(direction), vec3(1e-20)));
  vec3 near = (-origin - sign(safe) * size) / safe;
  vec3 far = (-origin + sign(safe) * size) / safe;
  return vec2(max(near.x, max(near.y, near.z)), min(far.x, min(far.y, far.z)));
}

// How far along a ray it meets a triangle, and the weights of b and c there. On a miss, x is negative.
vec3 rayTriangle(vec3 origin, vec3 direction, vec3 a, vec3 b, vec3 c) {
  mat3 basis = mat3(-direction, b - a, c - a);
  vec3 hit = inverse(basis) * (origin - a);
  bool isHit = determinant(basis) != 0.0 && all(greaterThanEqual(hit, vec3(0.0))) && hit.y + hit.z <= 1.0;
  return isHit ? hit : vec3(-1.0);
}

// You define this, anywhere in the shader, to use what follows: the distance to your scene.
float sceneDistance(vec3 p);

// You define this to use the bumpy normals: how far the surface is raised at a point.
float sceneBump(vec3 p);

// How far along a unit direction the scene is, or -1 if it is not within reach.
float rayMarch(vec3 origin, vec3 direction, float reach) {
  float t = 0.0;
  for (int i = 0; i < 256 && t <= reach; i++) {
    float d = sceneDistance(origin + t * direction);
    if (d < 1e-4 * (1.0 + t)) return t;
    t += d;
  }
  return -1.0;
}

vec3 sixth_(int i) {
  return vec3(equal(ivec3(i / 2), ivec3(0, 1, 2))) * float(2 * (i & 1) - 1);
}

vec3 fourth_(int i) {
  return 2.0 * vec3(i & 1, i >> 1, (i ^ (i >> 1)) & 1) - 1.0;
}

// The scene's normal from six samples, or from four, a small spread apart.
vec3 normal6(vec3 p, float spread) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 6; i++) sum += sixth_(i) * sceneDistance(p + spread * sixth_(i));
  return normalize(sum);
}

vec3 normal4(vec3 p, float spread) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 4; i++) sum += fourth_(i) * sceneDistance(p + spread * fourth_(i));
  return normalize(sum);
}

float bumpy_(vec3 p, float strength) {
  return sceneDistance(p) - strength * sceneBump(p);
}

// The same for the surface that is raised by strength * sceneBump.
vec3 bumpNormal6(vec3 p, float spread, float strength) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 6; i++) sum += sixth_(i) * bumpy_(p + spread * sixth_(i), strength);
  return normalize(sum);
}

vec3 bumpNormal4(vec3 p, float spread, float strength) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 4; i++) sum += fourth_(i) * bumpy_(p + spread * fourth_(i), strength);
  return normalize(sum);
}

// The light that reaches p from a unit direction, from 0 to 1. A sharpness of 8 is soft, 64 hard.
float softShadow(vec3 p, vec3 toLight, float reach, float sharpness) {
  float light = 1.0;
  float t = 0.02;
  for (int i = 0; i < 96 && t < reach && light > 0.0; i++) {
    float d = sceneDistance(p + t * toLight);
    light = min(light, sharpness * d / t);
    t += max(d, 0.01);
  }
  return max(light, 0.0);
}

// How open a surface is within the reach: 1 on a plane, and less in a corner.
float ambientOcclusion(vec3 p, vec3 normal, float reach) {
  float open = 0.0;
  for (int i = 1; i <= 5; i++) {
    float away = reach * float(i) / 5.0;
    open += clamp(sceneDistance(p + away * normal) / away, 0.0, 1.0);
  }
  return open / 5.0;
}
