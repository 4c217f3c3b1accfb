#include <math>
#include <noise>

// The distance to a line from a to b, in 2D or 3D.
float sdfSegment(vec3 p, vec3 a, vec3 b) {
  vec3 along = b - a;
  return distance(p, a + along * clamp(dot(p - a, along) / max(dot(along, along), 1e-20), 0.0, 1.0));
}

float sdfSegment(vec2 p, vec2 a, vec2 b) {
  return sdfSegment(vec3(p, 0.0), vec3(a, 0.0), vec3(b, 0.0));
}

// The distance to a triangle, which has no inside.
float sdfTriangle(vec3 p, vec3 a, vec3 b, vec3 c) {
  vec3 n = cross(b - a, c - a);
  vec3 sides = n * mat3(cross(b - a, p - a), cross(c - b, p - b), cross(a - c, p - c));
  float edge = min(sdfSegment(p, a, b), min(sdfSegment(p, b, c), sdfSegment(p, c, a)));
  return all(greaterThan(sides, vec3(0.0))) ? abs(dot(p - a, normalize(n))) : edge;
}

// A circle.
float sdfCircle(vec2 p, float r) {
  return length(p) - r;
}

// A rectangle, or a box.
float sdfBox(vec2 p, vec2 size) {
  vec2 beyond = abs(p) - size;
  float most = max(beyond.x, beyond.y);
  return most < 0.0 ? most : length(max(beyond, 0.0));
}

float sdfBox(vec3 p, vec3 size) {
  vec3 beyond = abs(p) - size;
  float most = max(beyond.x, max(beyond.y, beyond.z));
  return most < 0.0 ? most : length(max(beyond, 0.0));
}

// A regular polygon with a corner at (0, r).
float sdfPolygon(vec2 p, float sides, float r) {
  float slice = TAU / sides;
  float angle = p == vec2(0.0) ? 0.0 : atan(p.x, p.y);
  vec2 q = rotate2D(p, slice * (floor(angle / slice) + 0.5));
  vec2 corner = r * vec2(sin(0.5 * slice), cos(0.5 * slice));
  return (q.y < corner.y ? -1.0 : 1.0) * length(vec2(max(abs(q.x) - corner.x, 0.0), q.y - corner.y));
}

// Makes a solid of a shape in the XZ plane, given its distance.
float sdfExtrude(vec3 p, float shape, float height) {
  vec2 beyond = vec2(shape, abs(p.y) - 0.5 * height);
  float most = max(beyond.x, beyond.y);
  return most < 0.0 ? most : length(max(beyond, 0.0));
}

// A ball.
float sdfSphere(vec3 p, float r) {
  return length(p) - r;
}

// A plane through the origin.
float sdfPlane(vec3 p, vec3 normal) {
  return dot(p, normalize(normal));
}

// A box of the same size with its edges rounded off.
float sdfRoundBox(vec3 p, vec3 size, float r) {
  return sdfBox(p, size - r) - r;
}

// A box's twelve edges, as bars of this whole thickness within it.
float sdfBoxFrame(vec3 p, vec3 size, float thickness) {
  float t = 0.5 * thickness;
  vec3 q = abs(p) - size + t;
  return min(
      sdfBox(vec3(p.x, q.yz), vec3(size.x, t, t)),
      min(sdfBox(vec3(q.x, p.y, q.z), vec3(t, size.y, t)), sdfBox(vec3(q.xy, p.z), vec3(t, t, size.z))));
}

// A ring around the Y axis.
float sdfTorus(vec3 p, float major, float minor) {
  return distance(vec2(length(p.xz), p.y), vec2(major, 0.0)) - minor;
}

// The part of that ring within an angle of +Z on either side, with round ends.
float sdfCappedTorus(vec3 p, float major, float minor, float angle) {
  float around = p.xz == vec2(0.0) ? 0.0 : clamp(atan(p.x, p.z), -angle, angle);
  return distance(p, major * vec3(sin(around), 0.0, cos(around))) - minor;
}

// A capsule; the height is that of its axis.
float sdfCapsule(vec3 p, float r, float height) {
  return length(vec3(p.xz, max(abs(p.y) - 0.5 * height, 0.0))) - r;
}

// A cylinder.
float sdfCylinder(vec3 p, float r, float height) {
  return sdfExtrude(p, sdfCircle(p.xz, r), height);
}

// A cylinder of the same size with its rims rounded off.
float sdfRoundedCylinder(vec3 p, float r, float height, float roundness) {
  return sdfCylinder(p, r - roundness, height - 2.0 * roundness) - roundness;
}

// A cut cone, of radius r1 below and r2 above, with its rims rounded off.
float sdfRoundedCone(vec3 p, float r1, float r2, float height, float roundness) {
  vec2 q = vec2(length(p.xz), p.y);
  vec2 low = vec2(max(r1 - roundness, 0.0), roundness - 0.5 * height);
  vec2 high = vec2(max(r2 - roundness, 0.0), -low.y);
  float caps = min(sdfSegment(q, vec2(0.0, low.y), low), sdfSegment(q, vec2(0.0, high.y), high));
  bool isInside = abs(q.y) < high.y && q.x < mix(low.x, high.x, (q.y - low.y) / (high.y - low.y));
  return (isInside ? -1.0 : 1.0) * min(caps, sdfSegment(q, low, high)) - roundness;
}

// A cone with its tip up.
float sdfCone(vec3 p, float r, float height) {
  return sdfRoundedCone(p, r, 0.0, height, 0.0);
}

// An ellipsoid. Not exact, but never more than the distance.
float sdfEllipsoid(vec3 p, vec3 radii) {
  return (length(p / radii) - 1.0) * min(radii.x, min(radii.y, radii.z));
}

// An endless curved wall that repeats every TAU / scale. Not exact, but never more.
float sdfGyroid(vec3 p, float scale, float thickness) {
  return abs(dot(sin(p * scale), cos(p.yzx * scale))) / (sqrt(3.0) * scale) - 0.5 * thickness;
}

// Prisms with an edge at z = r.
float sdfHexagonalPrism(vec3 p, float r, float height) {
  return sdfExtrude(p, sdfPolygon(p.xz, 6.0, r), height);
}

float sdfTriangularPrism(vec3 p, float r, float height) {
  return sdfExtrude(p, sdfPolygon(p.xz, 3.0, r), height);
}

// A pyramid on a square; the size is half its side.
float sdfPyramid(vec3 p, float size, float height) {
  vec2 across = abs(p.xz);
  vec3 q = vec3(min(across.x, across.y), p.y + 0.5 * height, max(across.x, across.y));
  float side = sdfTriangle(q, vec3(0.0, height, 0.0), vec3(-size, 0.0, size), vec3(size, 0.0, size));
  float base = length(vec3(max(across - size, 0.0), q.y));
  return (q.y > 0.0 && q.z / size + q.y / height < 1.0 ? -1.0 : 1.0) * min(side, base);
}

// A slab with corners at dimensions.x and .z, .y as half its height, and grown by the roundness.
float sdfRhombus(vec3 p, vec3 dimensions, float roundness) {
  vec2 q = abs(p.xz);
  float edge = sdfSegment(q, vec2(dimensions.x, 0.0), vec2(0.0, dimensions.z));
  float shape = q.x / dimensions.x + q.y / dimensions.z < 1.0 ? -edge : edge;
  return sdfExtrude(p, shape, 2.0 * dimensions.y) - roundness;
}

// The regular solids; r reaches their vertices. The tetrahedron has one at the top.
float sdfTetrahedron(vec3 p, float r) {
  vec3 a = vec3(0.0, r, 0.0);
  vec3 b = r / 3.0 * vec3(0.0, -1.0, sqrt(8.0));
  vec3 c = r / 3.0 * vec3(sqrt(6.0), -1.0, -sqrt(2.0));
  vec3 d = c * vec3(-1.0, 1.0, 1.0);
  vec3 q = vec3(abs(p.x), p.yz);
  float planes = -min(min(dot(q, a), dot(q, b)), dot(q, d)) / r - r / 3.0;
  return planes < 0.0 ? planes : min(sdfTriangle(q, a, b, c), min(sdfTriangle(q, a, c, d), sdfTriangle(q, b, c, d)));
}

float sdfOctahedron(vec3 p, float r) {
  vec3 q = abs(p);
  float plane = (q.x + q.y + q.z - r) / sqrt(3.0);
  return plane < 0.0 ? plane : sdfTriangle(q, vec3(r, 0.0, 0.0), vec3(0.0, r, 0.0), vec3(0.0, 0.0, r));
}

float sdfIcosahedron(vec3 p, float r) {
  vec3 a = r * normalize(vec3(0.0, 1.0, 0.5 + sqrt(1.25)));
  vec3 b = a * vec3(1.0, -1.0, 1.0);
  vec3 normal = normalize(a + b + a.zxy);
  vec3 q = abs(p);
  float planes = (q.x + q.y + q.z) / sqrt(3.0);
  float faces = sdfTriangle(q, a, a.yzx, a.zxy);
  for (int i = 0; i < 3; i++) {
    planes = max(planes, dot(q, normal));
    faces = min(faces, sdfTriangle(q, a, b, a.zxy));
    q = q.yzx;
  }
  planes -= dot(a, normal);
  return planes < 0.0 ? planes : faces;
}

// An estimate for the quaternion Julia set of z * z + c. The bailout is a length, such as 4.
float sdfJulia(vec3 p, vec4 c, int iterations, float bailout) {
  vec4 z = vec4(p, 0.0);
  float growth = 1.0;
  for (int i = 0; i < iterations && length(z) < bailout; i++) {
    growth *= 2.0 * length(z);
    z = c + vec4(z.x * z.x - dot(z.yzw, z.yzw), 2.0 * z.x * z.yzw);
  }
  float r = max(length(z), 1e-10);
  return 0.5 * r * log(r) / max(growth, 1e-10);
}

// A gem: the unit ball, cut by planes that the seed places. Not exact, but never more.
float sdfPolyhedron(vec3 p, int faces, float seed) {
  float d = length(p) - 1.0;
  for (int i = 0; i < faces; i++) {
    vec3 random = hash3D(vec3(float(i), seed, 6.0));
    float y = 2.0 * (float(i) + random.x) / float(faces) - 1.0;
    vec2 around = rotate2D(vec2(sqrt(max(1.0 - y * y, 0.0)), 0.0), 2.4 * float(i) + random.y);
    d = max(d, dot(p, vec3(around.x, y, around.y)) - mix(0.6, 0.8, random.z));
  }
  return d;
}

// Either shape, both, and a without b.
float sdfUnion(float a, float b) {
  return min(a, b);
}

float sdfIntersection(float a, float b) {
  return max(a, b);
}

float sdfSubtraction(float a, float b) {
  return max(a, -b);
}

// Other names for these.
float sdfOpUnion(float a, float b) {
  return sdfUnion(a, b);
}

float sdfOpIntersect(float a, float b) {
  return sdfIntersection(a, b);
}

float sdfOpSubtract(float a, float b) {
  return sdfSubtraction(a, b);
}

// The same, blended where the two distances are within k of each other.
float sdfSmoothUnion(float a, float b, float k) {
  float overlap = max(k - abs(a - b), 0.0);
  return min(a, b) - overlap * overlap / max(4.0 * k, 1e-20);
}

float sdfSmoothIntersect(float a, float b, float k) {
  return -sdfSmoothUnion(-a, -b, k);
}

float sdfSmoothSubtract(float a, float b, float k) {
  return sdfSmoothIntersect(a, -b, k);
}

// The same, with a flat bevel that reaches r along each surface.
float sdfChamferUnion(float a, float b, float r) {
  return min(min(a, b), (a + b - r) * sqrt(0.5));
}

float sdfChamferIntersect(float a, float b, float r) {
  return -sdfChamferUnion(-a, -b, r);
}

float sdfChamferSubtract(float a, float b, float r) {
  return sdfChamferIntersect(a, -b, r);
}

// Moves the shape by the offset.
vec3 sdfTranslate(vec3 p, vec3 offset) {
  return p - offset;
}

// Turns the shape about X, then Y, then Z, through the pivot.
vec3 sdfRotate(vec3 p, vec3 angles, vec3 pivot) {
  vec3 q = p - pivot;
  q.xy = rotate2D(q.xy, -angles.z);
  q.zx = rotate2D(q.zx, -angles.y);
  q.yz = rotate2D(q.yz, -angles.x);
  return q + pivot;
}

// Enlarges the shape. Multiply its distance by the least scale.
vec3 sdfScale(vec3 p, vec3 scale) {
  return p / scale;
}

vec3 sdfScale(vec3 p, float scale) {
  return p / scale;
}

// Shows what lies before a plane behind it too. The plane is the offset along its normal.
vec3 sdfMirror(vec3 p, vec3 normal, float offset) {
  vec3 n = normalize(normal);
  return p - 2.0 * n * min(dot(p, n) - offset, 0.0);
}

vec3 across_(vec3 n) {
  vec3 hint = abs(n.x) < 0.9 ? vec3(1, 0, 0) : vec3(0, 1, 0);
  return normalize(hint - n * dot(hint, n));
}

// Repeats what lies toward +X around an axis; toward +Y, if the axis is X.
vec3 sdfPolarRepeat(vec3 p, float count, vec3 axis) {
  vec3 n = normalize(axis);
  vec2 q = vec2(dot(p, across_(n)), dot(p, cross(n, across_(n))));
  float angle = q == vec2(0.0) ? 0.0 : atan(q.y, q.x);
  return rotate3D(p, n, -TAU / count * round(angle * count / TAU));
}

// The same, and along the axis too.
vec3 sdfCylindricalRepeat(vec3 p, float count, float spacing, vec3 axis) {
  vec3 n = normalize(axis);
  return sdfPolarRepeat(p - n * spacing * round(dot(p, n) / max(spacing, 1e-20)), count, n);
}

// Repeats what lies toward +X around the Y axis, and in rows from pole to pole.
vec3 sdfSphericalRepeat(vec3 p, float around, float across) {
  vec3 q = sdfPolarRepeat(p, around, vec3(0, 1, 0));
  float row = min(floor(sphericalUv(vec3(q.xy, 0.0)).y * across), across - 1.0);
  return vec3(rotate2D(q.xy, PI * (0.5 - (row + 0.5) / across)), q.z);
}

// Repeats on each axis whose spacing is above 0.
vec3 sdfInfiniteRepeat(vec3 p, vec3 spacing) {
  return p - spacing * round(p / max(spacing, 1e-20));
}

// Makes this many copies on each axis, centred on the origin.
vec3 sdfFiniteRepeat(vec3 p, vec3 spacing, vec3 count) {
  vec3 middle = 0.5 * (count - 1.0);
  return p - spacing * (clamp(round(p / max(spacing, 1e-20) + middle), vec3(0.0), count - 1.0) - middle);
}

// Pushes the shape around by up to the amount on each axis, smoothly.
vec3 sdfDisplace(vec3 p, float amount, float frequency, float seed) {
  return p + amount * warpNoise3D(p * frequency, seed);
}

// Repeats in cells, in a space that is displaced first.
vec3 sdfDomainRepeat(vec3 p, vec3 cell, float warp, float warpScale, float seed) {
  return sdfInfiniteRepeat(sdfDisplace(p, warp, warpScale, seed), cell);
}

// Bends around an axis through the centre, by the angle for each unit of X; of Y, if the axis is X.
vec3 sdfBend(vec3 p, float angle, vec3 axis, vec3 centre) {
  return centre + rotate3D(p - centre, axis, -angle * dot(p - centre, across_(normalize(axis))));
}

// Twists by the angle for each unit along the axis.
vec3 sdfTwist(vec3 p, float angle, vec3 axis) {
  return rotate3D(p, axis, -angle * dot(p, normalize(axis)));
}

// Narrows the shape by the amount, over a height that is centred at the offset along the axis.
vec3 sdfTaper(vec3 p, float amount, vec3 axis, float height, float offset) {
  vec3 n = normalize(axis);
  float along = dot(p, n);
  float width = 1.0 - amount * clamp((along - offset) / height + 0.5, 0.0, 1.0);
  return n * along + (p - n * along) / max(width, 1e-4);
}

// 1 where the distance is below the threshold, and 0 elsewhere.
float sdfToSolid(float d, float threshold) {
  return float(d < threshold);
}

// The same, fading over the smoothing on either side.
float sdfToSmoothSolid(float d, float threshold, float smoothing) {
  return 1.0 - smoothStep(threshold - smoothing, threshold + smoothing, d);
}

// 1 on a line of this whole thickness, where the distance is the centre.
float sdfToStroke(float d, float thickness, float centre) {
  return sdfToSolid(abs(d - centre), 0.5 * thickness);
}

// The same, with soft edges.
float sdfToSmoothStroke(float d, float thickness, float centre, float smoothing) {
  return sdfToSmoothSolid(abs(d - centre), 0.5 * thickness, smoothing);
}
