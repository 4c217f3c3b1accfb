// Draws a box around a shape, and darkens each point in it by how near the shape is above that point.
#ifdef VERTEX
void main() {
  shareField();
  gl_Position = boxCorner(bounds[1].w / scale);
}
#else
out vec4 shade;

void main() {
  Point seen = pointAt(ivec2(gl_FragCoord.xy));
  float reach = box[1].w;
  vec3 origin = vec4(seen.position, 1.0) * inward;
  vec3 direction = vec4(seen.normal, 0.0) * inward;
  float stretch = length(direction);
  if (seen.depth == 0.0 || boxDistance(origin) > reach) discard;
  float closed = 0.0;
  for (int i = 0; i < 3; i++) {
    float height = reach * 0.5 * exp2(-1.3 * float(i));
    vec3 p = origin + height * direction;
#ifdef PLANE
    float d = p.y * scale.y;
#else
    float d = max(field0(p) / stretch, boxDistance(p));
#endif
    closed += clamp(1.0 - d / height, 0.0, 1.0) / 3.0;
  }
  shade = vec4(pow(1.0 - 0.85 * closed, occlusion));
}
#endif
