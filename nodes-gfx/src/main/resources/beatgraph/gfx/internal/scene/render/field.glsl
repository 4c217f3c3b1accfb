// What the shaders of a shape share. The code of its field follows.
#ifdef VERTEX
#define SHARED flat out
#else
#define SHARED flat in
#endif

SHARED mat3x4 inward;
SHARED vec4 own[4];
SHARED vec4 box[2]; // Its centre and the marcher's step scale; its half-size, and the occlusion's range or, for a shadow, its depth.
SHARED vec3 scale;

#ifdef VERTEX
void shareField() {
  mat3 axes = transpose(mat3(placing));
  mat3 back = transpose(inverse(axes));
  vec3 shift = -vec3(placing[0].w, placing[1].w, placing[2].w) * back;
  inward = mat3x4(vec4(back[0], shift.x), vec4(back[1], shift.y), vec4(back[2], shift.z));
  own = vec4[4](numbers[0], numbers[1], numbers[2], numbers[3]);
  box = vec4[2](bounds[0], bounds[1]);
  scale = vec3(length(axes[0]), length(axes[1]), length(axes[2]));
}

// A corner of its box, grown by a margin. Mirroring must not turn the box inside out.
vec4 boxCorner(vec3 margin) {
  vec3 corner = cubeCorner() * vec3(sign(determinant(mat3(placing))), 1.0, 1.0);
  return toClip * vec4(vec4(bounds[0].xyz + corner * (bounds[1].xyz + margin), 1.0) * placing, 1.0);
}

// In place of a material, a shadow gets its cone: the start and the radius of the bounding sphere, the
// end and how much wider it is there, and the ground plane, if any. Every pixel in front of the cone's
// back faces costs time, so it is narrowed to the box and cut off just below the ground.
vec4 shaftCorner() {
  vec3 corner = cubeCorner();
  vec3 axis = normalize(look[1].xyz - look[0].xyz);
  vec3 side = abs(axis.y) > 0.99 ? sideOf(axis) : normalize(vec3(axis.z, 0.0, -axis.x));
  mat3 frame = mat3(side, cross(axis, side), axis);
  mat3 own = mat3(placing) * frame;
  vec3 reach = min(bounds[1].xyz * mat3(abs(own[0]), abs(own[1]), abs(own[2])), look[0].w);
  reach = look[1].w < 0.0 ? vec3(look[0].w) : reach;
  vec3 from = look[0].xyz + frame * vec3(corner.xy * reach.xy, look[0].w - reach.z);
  vec3 to = look[1].xyz + frame * vec3(corner.xy * (reach.xy + max(look[1].w, 0.0)), 0.0);
  float sunk = 0.03 * look[0].w + 0.002 * distance(from, eye);
  float descent = dot(look[2].xyz, from - to);
  float part = descent > 0.0 ? clamp((dot(look[2], vec4(from, 1.0)) + sunk) / descent, 1e-3, 2.0) : 1.0;
  return toClip * vec4(corner.z < 0.0 ? from : mix(from, to, part), 1.0);
}
#else
// Where a ray in local space enters and leaves the box, grown by a margin.
vec2 span(vec3 origin, vec3 direction, vec3 margin) {
  vec3 each = 1.0 / mix(direction, vec3(1e-20), equal(direction, vec3(0.0)));
  vec3 a = (box[0].xyz - box[1].xyz - margin - origin) * each;
  vec3 b = (box[0].xyz + box[1].xyz + margin - origin) * each;
  vec3 enter = min(a, b);
  vec3 leave = max(a, b);
  return vec2(max(enter.x, max(enter.y, enter.z)), min(leave.x, min(leave.y, leave.z)));
}

// The world-space distance to the box. Under a non-uniform scale it is a better bound than the field.
float boxDistance(vec3 p) {
  vec3 below = box[0].xyz - box[1].xyz - p;
  vec3 above = p - (box[0].xyz + box[1].xyz);
  return length(max(max(below, above) * scale, 0.0));
}
#endif
