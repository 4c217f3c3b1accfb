// Resolves the lit picture to the frame's size and to straight alpha: by the mean of several samples for
// GATHER, or for EDGES by smoothing the jaggies of each edge.
#ifndef VERTEX
uniform sampler2D source;
uniform vec2 size;

out vec4 result;

vec4 colorAt(vec2 pixel) {
  return textureLod(source, pixel / pixels, 0.0);
}

float levelOf(vec4 color) {
  return dot(min(color, 1.0), vec4(0.3, 0.5, 0.2, 0.5));
}

float levelAt(vec2 pixel) {
  return levelOf(colorAt(pixel));
}

// In software, a fetch costs a fraction of what a filtered read does.
float levelBeside(vec2 pixel, int x, int y) {
  return levelOf(texelFetch(source, clamp(ivec2(pixel) + ivec2(x, y), ivec2(0), ivec2(pixels) - 1), 0));
}

// Follows an edge both ways to where it steps into the next row. The nearer that is, the more of
// this pixel lies beyond the true line. Returns how far across to read in its place.
vec2 acrossEdge(vec2 at) {
  float here = levelBeside(at, 0, 0);
  vec4 sides = vec4(levelBeside(at, 1, 0), levelBeside(at, -1, 0), levelBeside(at, 0, 1), levelBeside(at, 0, -1)) - here;
  if (all(lessThan(abs(sides), vec4(0.05)))) discard;
  vec4 corners = vec4(levelBeside(at, -1, -1), levelBeside(at, 1, -1), levelBeside(at, -1, 1), levelBeside(at, 1, 1)) - here;
  vec2 bends = abs(corners.xx + corners.yz - 2.0 * sides.wy) + abs(corners.zy + corners.ww - 2.0 * sides.zx) + 2.0 * abs(sides.xz + sides.yw);
  float lone = abs(dot(sides, vec4(0.125)) + dot(corners, vec4(0.0625)));
  vec2 across = bends.y > bends.x ? vec2(0.0, 1.0) : vec2(1.0, 0.0);
  vec2 rises = bends.y > bends.x ? sides.zw : sides.xy;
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
#if defined(SAME_SIZE)
  vec4 color = texelFetch(source, ivec2(at), 0);
#elif defined(GATHER)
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
