// Draws the cone that a shape's shadow can fall in, and marches from each point there to the light.
uniform int lamp;

#ifdef VERTEX
void main() {
  shareField();
  gl_Position = shaftCorner();
}
#else
const int MOST_STEPS = 48;

out vec4 shade;

void main() {
  Point seen = pointAt(ivec2(gl_FragCoord.xy));
  vec4 way = wayTo(lamps[lamp], seen.position);
  float softness = max(lamps[lamp].softness, 0.002);
  float lift = 0.5 * pixelSize(seen.depth);
  vec3 origin = vec4(seen.position + lift * seen.normal, 1.0) * inward;
  vec3 direction = vec4(way.xyz, 0.0) * inward;
  float far = min(length((abs(origin - box[0].xyz) + box[1].xyz) * scale), 200.0 * focus);
  vec2 within = span(origin, direction, softness * far / scale);
  float t = max(within.x, 4.0 * lift);
  float end = min(min(within.y, far), way.w);
  bool isClear = t > end || seen.depth == 0.0 || dot(seen.normal, way.xyz) < -0.3;
#ifdef CONVEX
  // It casts no shadow on itself, which is where the field rises by the lift along the normal.
  vec3 lifted = vec4(lift * seen.normal, 0.0) * inward;
  float height = field0(origin);
  float rise = height - field0(origin - lifted);
  isClear = isClear || (height < 1.5 * length(lifted) && rise > 0.5 * lift / max(scale.x, max(scale.y, scale.z)));
#endif
  // A software rasteriser runs the loop even for a discarded pixel, so isClear also ends the loop.
  if (isClear) discard;
  // Under a non-uniform scale, this converts the field's distances to world space, across the ray.
  float middle = dot(box[0].xyz - origin, direction) / dot(direction, direction);
  vec3 nearest = origin + middle * direction - box[0].xyz + 1e-10;
  float across = 1.0 / length(mat3(inward) * normalize(nearest));
  // How far the ray clears the shape: 0 where the light is all hidden, and 1 where none of it is.
  float clear = 1.0;
#ifdef SPHERE
  if (middle < 0.0 || middle > way.w) discard;
  clear = 0.5 + 0.5 * field0(nearest) * across / (softness * middle);
#else
  float stretch = length(direction);
  for (int i = 0; i < MOST_STEPS; i++) {
    vec3 p = origin + t * direction;
    float d = field0(p);
    float outside = boxDistance(p);
    float radius = softness * t;
    // A ray cannot get deep into a thin shape, which must hide the light all the same.
    float inner = min(radius, 0.6 * box[1].w * across);
    float gap = outside > 1e-6 ? max(d * across, outside) : d * across;
    clear = min(clear, (gap + inner) / (radius + inner));
    float free = max(abs(d) * box[0].w / stretch, outside);
    t += max(free - 0.5 * radius, 0.5 * free + min(0.2 * radius, 0.35 * box[1].w / stretch));
    if (clear < 0.0 || t > end || isClear) break;
  }
#endif
  shade = vec4(smoothstep(0.0, 1.0, clear));
}
#endif
