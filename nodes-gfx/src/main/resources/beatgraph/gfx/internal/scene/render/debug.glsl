// The debug view: LINES in space, or in place of the lit picture its normals or its contours.
#ifdef VERTEX
layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 vertexColor;
out vec3 paint;

void main() {
  paint = vertexColor;
#ifdef LINES
  gl_Position = toClip * vec4(vertex, 1.0);
#else
  gl_Position = coverCorner();
#endif
}
#else
uniform sampler2D normals;

in vec3 paint;
out vec4 result;

void main() {
#if defined(LINES)
  result = vec4(paint, 1.0);
#elif defined(NORMALS)
  result = vec4(0.5 + 0.5 * texelFetch(normals, ivec2(gl_FragCoord.xy), 0).xyz, 1.0);
#else
  // A shape has no triangles, so its wires are where evenly spaced planes cut it.
  Point seen = pointAt(ivec2(gl_FragCoord.xy));
  float spacing = exp2(round(log2(focus / 32.0)));
  vec3 at = seen.position / spacing + 0.01;
  vec3 width = fwidth(at);
  vec3 lines = max(1.0 - abs(at - round(at)) / max(width, 1e-6), 0.0) * (1.0 - smoothstep(0.1, 0.4, width));
  float line = seen.isMesh ? 0.0 : max(lines.x, max(lines.y, lines.z));
  result = vec4(mix(vec3(0.1 + 0.12 * abs(dot(seen.normal, forward))), vec3(0.2, 0.6, 0.8), line), 1.0);
#endif
}
#endif
