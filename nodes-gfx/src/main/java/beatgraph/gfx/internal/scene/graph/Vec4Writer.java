package beatgraph.gfx.internal.scene.graph;

import java.nio.FloatBuffer;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Writes {@code vec4}s into a buffer for the GPU. */
public final class Vec4Writer {
  private Vec4Writer() {}

  public static void put(FloatBuffer into, double x, double y, double z, double w) {
    into.put((float) x).put((float) y).put((float) z).put((float) w);
  }

  public static void put(FloatBuffer into, Vector3d xyz, double w) {
    put(into, xyz.x, xyz.y, xyz.z, w);
  }

  /** Writes a matrix's three rows. */
  public static void put(FloatBuffer into, Matrix4x3d m) {
    put(into, m.m00(), m.m10(), m.m20(), m.m30());
    put(into, m.m01(), m.m11(), m.m21(), m.m31());
    put(into, m.m02(), m.m12(), m.m22(), m.m32());
  }
}
