package beatgraph.gfx.internal.scene.sdf;

import beatgraph.core.math.Maths;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * The solids' distance functions in Java, for collisions. Their surfaces match the shaders', but
 * beyond a flat solid's edge the distance may be too small. A custom shape counts as its box.
 */
final class SolidDistances {
  private static final double ROOT_3 = Math.sqrt(3);
  private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;

  private SolidDistances() {}

  static double to(PrimitiveField shape, double x, double y, double z) {
    Vector3d size = shape.size;
    double r = size.x;
    double detail = shape.detail;
    double across = Vector2d.length(x, z);
    double above = Math.abs(y) - size.y;
    return switch (shape.solid) {
      case SPHERE -> Vector2d.length(across, y) - r;
      case PLANE -> y;
      case BOX, CUSTOM -> box(x, y, z, size.x, size.y, size.z);
      case ROUND_BOX -> box(x, y, z, size.x - detail, size.y - detail, size.z - detail) - detail;
      case BOX_FRAME -> frame(x, y, z, size, detail / 2);
      case TORUS -> Vector2d.length(across - r + detail / 2, y) - detail / 2;
      case CAPPED_TORUS -> arc(x, y, z, r - detail / 2, shape.more.x) - detail / 2;
      case CAPSULE -> Vector2d.length(across, Math.max(0, Math.abs(y) - size.y + r)) - r;
      case CYLINDER -> both(across - r, above);
      case ROUNDED_CYLINDER -> both(across - r + detail, above + detail) - detail;
      case CONE -> cone(across, y, r, 0, size.y);
      case ROUNDED_CONE -> cone(across, y, r - detail, size.z - detail, size.y - detail) - detail;
      case ELLIPSOID ->
          (Vector3d.length(x / size.x, y / size.y, z / size.z) - 1) * size.get(size.minComponent());
      case GYROID ->
          Math.max(
              gyroid(x, y, z, shape.more.x) - detail / 2, box(x, y, z, size.x, size.y, size.z));
      case HEXAGONAL_PRISM ->
          both(
              Math.max(Math.abs(x), (Math.abs(x) + ROOT_3 * Math.abs(z)) / 2) - ROOT_3 / 2 * r,
              above);
      case TRIANGULAR_PRISM -> both(Math.max(-z, (ROOT_3 * Math.abs(x) + z) / 2) - r / 2, above);
      case PYRAMID -> cone(Math.max(Math.abs(x), Math.abs(z)), y, r, 0, size.y);
      case RHOMBUS ->
          both(rhombus(x, z, size.x - detail, size.z - detail), above + detail) - detail;
      case TETRAHEDRON -> tetrahedron(Math.abs(x), y, z) - r / 3;
      case OCTAHEDRON -> (Math.abs(x) + Math.abs(y) + Math.abs(z) - r) / ROOT_3;
      case ICOSAHEDRON -> icosahedron(Math.abs(x), Math.abs(y), Math.abs(z), r);
      case JULIA ->
          Math.max(
              (julia(1.5 * x / r, 1.5 * y / r, 1.5 * z / r, shape.more) / 1.5 - 0.002) * r,
              Vector2d.length(across, y) - r);
      case POLYHEDRON -> cut(Vector2d.length(across, y) - r, shape.planes, x, y, z);
    };
  }

  /** The distance to the intersection of two solids whose surfaces meet at right angles. */
  private static double both(double a, double b) {
    return a > 0 && b > 0 ? Vector2d.length(a, b) : Math.max(a, b);
  }

  private static double box(double x, double y, double z, double a, double b, double c) {
    return both(both(Math.abs(x) - a, Math.abs(y) - b), Math.abs(z) - c);
  }

  private static double frame(double x, double y, double z, Vector3d size, double t) {
    double a = Math.abs(x) - size.x + t;
    double b = Math.abs(y) - size.y + t;
    double c = Math.abs(z) - size.z + t;
    return Math.min(
        box(x, b, c, size.x, t, t),
        Math.min(box(a, y, c, t, size.y, t), box(a, b, z, t, t, size.z)));
  }

  private static double arc(double x, double y, double z, double radius, double angle) {
    double turns = Math.min(StrictMath.atan2(Math.abs(x), z), angle) / Maths.TAU;
    return Vector3d.length(
        Math.abs(x) - radius * Maths.sinTurns(turns), y, z - radius * Maths.cosTurns(turns));
  }

  private static double cone(double across, double y, double below, double top, double half) {
    double lean = top - below;
    double along = (across - below) * lean + (y + half) * 2 * half;
    double part = Maths.clamp(along / (lean * lean + 4 * half * half), 0, 1);
    double side = Vector2d.length(across - below - part * lean, y + half - part * 2 * half);
    double cap = Vector2d.length(Math.max(0, across - (y < 0 ? below : top)), Math.abs(y) - half);
    boolean isInside = Math.abs(y) < half && across < below + lean * (y + half) / (2 * half);
    return (isInside ? -1 : 1) * Math.min(side, cap);
  }

  private static double rhombus(double x, double z, double a, double c) {
    return cone(Math.abs(x), Math.abs(z), 2 * a, 0, c);
  }

  private static double gyroid(double x, double y, double z, double frequency) {
    double f = frequency / Maths.TAU;
    double sum =
        Maths.sinTurns(f * x) * Maths.cosTurns(f * y)
            + Maths.sinTurns(f * y) * Maths.cosTurns(f * z)
            + Maths.sinTurns(f * z) * Maths.cosTurns(f * x);
    return Math.abs(sum) / (ROOT_3 * frequency);
  }

  private static double tetrahedron(double x, double y, double z) {
    return Math.max(-y, (y + Math.max(-Math.sqrt(8) * z, Math.sqrt(6) * x + Math.sqrt(2) * z)) / 3);
  }

  private static double icosahedron(double x, double y, double z, double r) {
    double slanted =
        Math.max(
            x / GOLDEN + z * GOLDEN, Math.max(y / GOLDEN + x * GOLDEN, z / GOLDEN + y * GOLDEN));
    return (Math.max(x + y + z, slanted) - r * (1 + GOLDEN) / Vector2d.length(1, GOLDEN)) / ROOT_3;
  }

  private static double julia(double atX, double atY, double atZ, Vector4d c) {
    double x = atX;
    double y = atY;
    double z = atZ;
    double w = 0;
    double growth = 1;
    for (int i = 0; i < 7 && Vector4d.length(x, y, z, w) < 4; i++) {
      growth *= 2 * Vector4d.length(x, y, z, w);
      double real = c.x + x * x - y * y - z * z - w * w;
      y = c.y + 2 * x * y;
      z = c.z + 2 * x * z;
      w = c.w + 2 * x * w;
      x = real;
    }
    double length = Math.max(Vector4d.length(x, y, z, w), 1e-10);
    return length * StrictMath.log(length) / (2 * Math.max(growth, 1e-10));
  }

  private static double cut(double ball, double[] planes, double x, double y, double z) {
    double most = ball;
    for (int i = 0; i < planes.length; i += 4) {
      most = Math.max(most, x * planes[i] + y * planes[i + 1] + z * planes[i + 2] - planes[i + 3]);
    }
    return most;
  }
}
