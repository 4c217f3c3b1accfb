package beatgraph.gfx.internal.scene.node;

import beatgraph.core.math.Maths;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.Srgb;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** Reads vector inputs into JOML's vectors. */
final class VectorPorts {
  private VectorPorts() {}

  static Vector3d read(VectorIn input, Vector3d into) {
    return into.set(input.get(0), input.get(1), input.get(2));
  }

  /** Reads an sRGB colour as linear light. */
  static Vector3d readLinear(VectorIn color, Vector3d into) {
    return into.set(
        Srgb.toLinear(color.get(0)), Srgb.toLinear(color.get(1)), Srgb.toLinear(color.get(2)));
  }

  /** Sets a matrix to a rotation about X, then Y, then Z, with the same bits on every machine. */
  static Matrix4x3d rotation(double x, double y, double z, Matrix4x3d into) {
    double sx = Maths.sinTurns(x / Maths.TAU);
    double cx = Maths.cosTurns(x / Maths.TAU);
    double sy = Maths.sinTurns(y / Maths.TAU);
    double cy = Maths.cosTurns(y / Maths.TAU);
    double sz = Maths.sinTurns(z / Maths.TAU);
    double cz = Maths.cosTurns(z / Maths.TAU);
    return into.set(
        cy * cz,
        cy * sz,
        -sy,
        sx * sy * cz - cx * sz,
        sx * sy * sz + cx * cz,
        sx * cy,
        cx * sy * cz + sx * sz,
        cx * sy * sz - sx * cz,
        cx * cy,
        0,
        0,
        0);
  }
}
