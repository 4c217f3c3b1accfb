// Brings the lit picture to the frame's size and to straight alpha: by the mean of several samples
// for GATHER, or for EDGES by smoothing the stairs of each edge.
#ifdef VERTEX
void main() {
  gl_Position = coverCorner();
}
#else
uniform sampler2D source;
uniform vec2 size;

out vec4 result;

vec4 colorAt(vec2 pixel) {
  return textureLod(source, pixel / pixels, 0.0);
}

float levelAt(vec2 pixel) {
  return dot(min(colorAt(pixel), 1.0), vec4(0.3, 0.5, 0.2, 0.5));
}

// Follows an edge both ways to where it steps into the next row. The nearer that is, the more of
// this pixel lies beyond the true line. Returns how far across to read in its place.
vec2 acrossEdge(vec2 at) {
  vec4 corners = vec4(levelAt(at - 0.5), levelAt(at + vec2(0.5, -0.5)), levelAt(at + vec2(-0.5, 0.5)), levelAt(at + 0.5));
  vec2 slope = abs(vec2(dot(corners, vec4(-1, 1, -1, 1)), dot(corners, vec4(-1, -1, 1, 1))));
  float here = levelAt(at);
  float lone = abs(dot(corners, vec4(0.25)) - here);
  if (max(max(slope.x, slope.y), 2.0 * lone) < 0.04) discard;
  vec2 across = slope.y > slope.x ? vec2(0.0, 1.0) : vec2(1.0, 0.0);
  vec2 rises = vec2(levelAt(at + across), levelAt(at - across)) - here;
  float rise = abs(rises.x) > abs(rises.y) ? rises.x : rises.y;
  across *= rise == rises.x ? 1.0 : -1.0;
  vec2 far = vec2(0.0);
  vec2 change = vec2(0.0);
  for (int i = 0; i < 8; i++) {
    bvec2 goesOn = lessThan(abs(change), vec2(0.25 * abs(rise)));
    if (!any(goesOn)) break;
    far += vec2(goesOn) * (1.0 + 0.4 * float(i));
    vec2 edge = at + 0.5 * across;
    change = vec2(levelAt(edge + far.x * across.yx), levelAt(edge - far.y * across.yx)) - here - 0.5 * rise;
  }
  far -= 0.5;
  float isCut = float((far.x < far.y ? change.x : change.y) * rise > 0.25 * rise * rise);
  float stair = isCut * (0.5 - min(far.x, far.y) / (far.x + far.y));
  return across * max(stair, min(lone / (abs(rise) + 1e-3), 0.5) * 0.6);
}

void main() {
  vec2 ratio = pixels / size;
  vec2 at = gl_FragCoord.xy * ratio;
#if defined(GATHER)
  vec4 color = vec4(0.0);
  for (int i = 0; i < GATHER * GATHER; i++) {
    color += colorAt(at + ratio * ((vec2(i % GATHER, i / GATHER) + 0.5) / float(GATHER) - 0.5)) / float(GATHER * GATHER);
  }
#else
  vec4 color = colorAt(at + acrossEdge(at));
#endif
  result = vec4(color.rgb / max(color.a, 1e-6), color.a);
}
#endif
