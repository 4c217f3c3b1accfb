// One quad for each segment: it covers the reach around it, and extends to its outline's right edge.
#include <sdf>

uniform sampler2D segments;
uniform mat3x2 toFigure;
uniform vec2 resolution;
uniform float reach;

#ifdef VERTEX
flat out vec4 ends;
flat out float right;

void main() {
  ivec2 texel = ivec2(2 * QUAD % 1024, 2 * QUAD / 1024);
  ends = texelFetch(segments, texel, 0);
  right = texelFetch(segments, texel + ivec2(1, 0), 0).x;
  float margin = reach * length(toFigure[0]);
  vec2 low = min(ends.xy, ends.zw) - margin;
  vec2 high = max(max(ends.xy, ends.zw), vec2(right, ends.y)) + margin;
  vec2 pixel = inverse(mat2(toFigure)) * (mix(low, high, CORNER) - toFigure[2]);
  gl_Position = vec4(2.0 * pixel / resolution - 1.0, 0.0, 1.0);
}
#else
flat in vec4 ends;
flat in float right;
out vec4 field;

void main() {
  vec2 p = toFigure * vec3(gl_FragCoord.xy, 1.0);
  float pixels = sdfSegment(p, ends.xy, ends.zw) / length(toFigure[0]);
  float turn = float(p.y >= ends.y) - float(p.y >= ends.w);
  float crossing = mix(ends.x, ends.z, (p.y - ends.y) / (ends.w - ends.y));
  field = vec4(1.0 / (1.0 + pixels), 0.0, 0.0, p.x > crossing && p.x < right ? turn : 0.0);
}
#endif
