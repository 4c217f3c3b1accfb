// Ray marches a shape inside its box. The box's back faces are drawn, so the camera may be inside it.
SHARED mat3x4 material;

#ifdef VERTEX
void main() {
  shareField();
  material = look;
#ifdef PLANE
  gl_Position = boxCorner(vec3(0.0));
#else
  gl_Position = boxCorner(0.002 * bounds[1].xyz);
#endif
}
#else
const int MOST_STEPS = 160;

// Returns the depth at which a ray in local space hits it, or -1, and the normal there.
float meet(vec3 origin, vec3 direction, out vec3 normal) {
#if defined(PLANE)
  normal = vec3(0.0, sign(origin.y), 0.0);
  return -origin.y / direction.y;
#elif defined(SPHERE)
  float middle = -dot(origin, direction) / dot(direction, direction);
  vec3 nearest = origin + middle * direction;
  float chord = (own[0].x * own[0].x - dot(nearest, nearest)) / dot(direction, direction);
  if (chord < 0.0) discard;
  float side = middle - sqrt(chord) > near ? 1.0 : -1.0;
  normal = side * nearest - sqrt(chord) * direction;
  return middle - side * sqrt(chord);
#else
  vec2 within = span(origin, direction, 0.002 * box[1].xyz);
  float stretch = length(direction);
  float fine = 0.15 / max(scale.x, max(scale.y, scale.z));
  float t = max(within.x, near);
  // From inside, it is its inner wall that is seen.
  float side = within.x < near && field0(origin + t * direction) < 0.0 ? -1.0 : 1.0;
  float d = 0.0;
  for (int i = 0; i < MOST_STEPS; i++) {
    d = side * field0(origin + t * direction);
    t += d * box[0].w / stretch;
    if (d < fine * pixelSize(t) || t > within.y) break;
  }
  if (t > within.y || !(d < 20.0 * fine * pixelSize(t))) discard;
  vec3 p = origin + t * direction;
  float spread = max(2.0 * fine * pixelSize(t), 1e-5 * length(p));
  normal = vec3(0.0);
  for (int i = 0; i < 4; i++) {
    vec3 corner = 2.0 * vec3((ivec3(9, 12, 10) >> i) & 1) - 1.0;
    normal += side * corner * field0(p + spread * corner) / spread;
  }
  normal -= 1e-6 * direction / stretch;
  return t;
#endif
}

#ifdef RULED
// The part of a pixel that lines cover: the mean of a pulse train over its footprint.
vec2 ruling(vec2 at, vec2 footprint, float width) {
  vec2 from = at + 0.5 * (width - footprint);
  vec2 to = from + footprint;
  return ((floor(to) - floor(from)) * width + min(fract(to), width) - min(fract(from), width)) / footprint;
}

float lines(vec3 p, Ray ray) {
  mat2x3 reach;
  for (int i = 0; i < 2; i++) {
    Ray next = rayAt(gl_FragCoord.xy + vec2(1 - i, i));
    vec3 origin = vec4(next.origin, 1.0) * inward;
    vec3 direction = vec4(next.direction, 0.0) * inward;
    reach[i] = abs(origin - direction * origin.y / direction.y - p);
  }
  vec2 footprint = clamp((reach[0].xz + reach[1].xz) / own[0].x, 1e-3, 1e3);
  vec2 covered = ruling(fract(p.xz / own[0].x), footprint, min(own[0].y / own[0].x, 1.0));
  return covered.x + covered.y - covered.x * covered.y;
}
#endif

void main() {
  Ray ray = rayAt(gl_FragCoord.xy);
  vec3 origin = vec4(ray.origin, 1.0) * inward;
  vec3 direction = vec4(ray.direction, 0.0) * inward;
  vec3 ownNormal;
  float t = meet(origin, direction, ownNormal);
  if (!(t >= near && t < 1e9)) discard;
  vec3 p = origin + t * direction;
  vec3 normal = normalize(mat3(inward) * ownNormal);
  vec3 bumped = normal;
  Surface s = Surface(material[0], material[1], material[2]);
#ifdef COMPOUND
  s = dress(surface0(p), s);
#endif
#if defined(COLOR) || defined(BUMP)
  float most = max(scale.x, max(scale.y, scale.z));
  float slant = sqrt(max(abs(dot(normal, normalize(ray.direction))), 1e-3));
  vec3 slope = project(s, p * scale / most, normalize(ownNormal / scale), pixelSize(t) / (most * slant));
  bumped = bump(normal, mat3(inward) * (slope * scale));
#endif
#ifdef RULED
  s.glow.rgb += own[1].rgb * lines(p, ray);
#endif
  store(s, bumped, normal, t);
  vec4 clip = toClip * vec4(ray.origin + t * ray.direction, 1.0);
  gl_FragDepth = min(0.5 + 0.5 * clip.z / clip.w, 0.9999995);
}
#endif
