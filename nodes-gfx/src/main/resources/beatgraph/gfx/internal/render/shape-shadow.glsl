// Draws the shaft that a shape's shadow can fall in, and marches from each point there to the lamp.
uniform int lamp;

#ifdef VERTEX
// In place of a material it is given the shaft: its start and radius, then its end and radius.
void main() {
  shareField();
  vec3 corner = cubeCorner();
  vec3 axis = normalize(look[1].xyz - look[0].xyz);
  vec3 side = sideOf(axis);
  vec4 end = corner.z < 0.0 ? look[0] : look[1];
  gl_Position = toClip * vec4(end.xyz + end.w * (corner.x * side + corner.y * cross(axis, side)), 1.0);
}
#else
const int MOST_STEPS = 48;

out vec4 shade;

void main() {
  Point seen = pointAt(ivec2(gl_FragCoord.xy));
  vec4 way = wayTo(lamps[lamp], seen.position);
  float softness = max(lamps[lamp].softness, 0.002);
  float lift = pixelSize(seen.depth);
  vec3 origin = vec4(seen.position + lift * seen.normal, 1.0) * inward;
  vec3 direction = vec4(way.xyz, 0.0) * inward;
  float least = min(scale.x, min(scale.y, scale.z));
  float far = min(length((abs(origin - box[0].xyz) + box[1].xyz) * scale), 200.0 * focus);
  vec2 within = span(origin, direction, softness * far / scale);
  float t = max(within.x, 2.0 * lift);
  float end = min(min(within.y, far), way.w);
  if (t > end || seen.depth == 0.0 || dot(seen.normal, way.xyz) < -0.3) discard;
#ifdef CONVEX
  // It casts no shadow on itself, which is where the field rises by the lift along the normal.
  vec3 lifted = vec4(lift * seen.normal, 0.0) * inward;
  float height = field0(origin);
  if (height < 1.5 * length(lifted) && height - field0(origin - lifted) > 0.5 * lift / max(scale.x, max(scale.y, scale.z))) discard;
#endif
  // How far the ray clears the shape, in radii of the lamp as it is seen from there.
  float clear = 1.0;
#ifdef SPHERE
  t = -dot(origin, direction) / dot(direction, direction);
  if (t < 0.0 || t > way.w) discard;
  vec3 nearest = origin + t * direction + 1e-10;
  clear = field0(nearest) / length(mat3(inward) * normalize(nearest)) / (softness * t);
#else
  float stretch = length(direction);
  for (int i = 0; i < MOST_STEPS; i++) {
    vec3 p = origin + t * direction;
    float d = field0(p);
    float outside = boxDistance(p);
    float radius = softness * t;
    float gap = outside > 1e-6 ? max(d * least, outside) : d * least;
    clear = min(clear, gap / radius);
    float free = max(abs(d) * box[0].w / stretch, outside);
    t += max(free - 0.5 * radius, 0.5 * free + 0.2 * radius);
    if (clear < -1.0 || t > end) break;
  }
#endif
  shade = vec4(smoothstep(-1.0, 1.0, clear));
}
#endif
