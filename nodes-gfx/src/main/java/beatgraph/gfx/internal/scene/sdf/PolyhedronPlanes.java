package beatgraph.gfx.internal.scene.sdf;

import beatgraph.core.math.Maths;

/**
 * Computes a polyhedron's cutting planes, exactly as the shader library's {@code sdfPolyhedron}
 * does.
 */
final class PolyhedronPlanes {
  private PolyhedronPlanes() {}

  /** Fills the array. The planes that are left over lie outside the gem. */
  static void cut(double[] planes, int faces, float seed, double radius) {
    for (int i = 0; i < planes.length / 4; i++) {
      double y = 2 * (i + hash(i, seed, 0)) / faces - 1;
      double across = Math.sqrt(Math.max(0, 1 - y * y));
      double turns = (2.4 * i + hash(i, seed, 1)) / Maths.TAU;
      planes[4 * i] = across * Maths.cosTurns(turns);
      planes[4 * i + 1] = i < faces ? y : 0;
      planes[4 * i + 2] = across * Maths.sinTurns(turns);
      planes[4 * i + 3] = radius * (i < faces ? Maths.mix(0.6, 0.8, hash(i, seed, 2)) : 2);
    }
  }

  /** One component of the library's {@code hash3D(vec3(face, seed, 6))}. */
  private static double hash(int face, float seed, int component) {
    int x = scramble((float) face);
    int y = scramble(seed);
    int z = scramble(6);
    for (int round = 0; round < 2; round++) {
      if (round == 1) {
        x ^= x >>> 16;
        y ^= y >>> 16;
        z ^= z >>> 16;
      }
      x += y * z;
      y += z * x;
      z += x * y;
    }
    return ((component == 0 ? x : component == 1 ? y : z) >>> 8) / (double) (1 << 24);
  }

  private static int scramble(float value) {
    int bits = value == 0 ? 0 : Float.floatToIntBits(value);
    return (bits ^ bits >>> 15) * 1664525 + 1013904223;
  }
}
