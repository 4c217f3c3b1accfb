package beatgraph.gfx.internal.scene.sdf;

import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Vec4Writer;
import java.nio.FloatBuffer;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** The distance field of one primitive solid. */
public final class PrimitiveField extends DistanceField {
  /** The limit on a polyhedron's faces. */
  public static final int MOST_FACES = 32;

  /** The defaults of a polyhedron, a capped torus and a gyroid. */
  public static final int FACES = 16;

  public static final double ARC = 2.2;
  public static final double FREQUENCY = 6;

  public final SolidKind solid;

  /** Half-extents. A round solid takes its radius from x. */
  public final Vector3d size = new Vector3d();

  /** Its thickness or its roundness. */
  public double detail;

  /**
   * Its kind's other parameters, {@code more} in the GLSL: an angle, a frequency, a constant, or
   * faces and a seed.
   */
  public final Vector4d more = new Vector4d();

  /** The user's own GLSL, for {@link SolidKind#CUSTOM}. */
  public @Nullable GlslSource source;

  /** If so, {@link #more} is the lines' emission, and {@link #size} their spacing and width. */
  public boolean hasGridLines;

  /** A polyhedron's planes: a normal and a distance each. */
  final double[] planes;

  /** Creates a solid of its default size. A polyhedron has room for this many faces. */
  public PrimitiveField(SolidKind solid, int faces) {
    this.solid = solid;
    planes = new double[solid == SolidKind.POLYHEDRON ? 4 * faces : 0];
    stretch(1, 1, 1);
    switch (solid) {
      case CAPPED_TORUS -> more.x = ARC;
      case GYROID -> more.x = FREQUENCY;
      case JULIA -> more.set(-0.2, 0.6, 0.2, 0.2);
      case POLYHEDRON -> more.x = faces;
      default -> {}
    }
  }

  /** Sets its default detail, and its default size times these factors. */
  public void stretch(double x, double y, double z) {
    size.set(solid.width * x, solid.height * y, solid.depth * z);
    detail = solid.detail;
  }

  @Override
  public double radius() {
    boolean isRound =
        switch (solid) {
          case SPHERE, TORUS, TETRAHEDRON, OCTAHEDRON, ICOSAHEDRON, JULIA, POLYHEDRON -> true;
          default -> false;
        };
    return isRound && !bends && !repeats ? size.x : bounds.half.length();
  }

  @Override
  void updateUndeformedBounds() {
    size.set(Math.max(size.x, 1e-6), Math.max(size.y, 1e-6), Math.max(size.z, 1e-6));
    double least = Math.min(size.x, Math.min(size.y, size.z));
    detail = Math.min(detail, 0.999 * (solid.isRounded() ? least : size.x));
    double radius = size.x;
    bounds.centre.zero();
    switch (solid) {
      case BOX, ROUND_BOX, BOX_FRAME, ELLIPSOID, GYROID, RHOMBUS, CUSTOM -> bounds.half.set(size);
      case TORUS, CAPPED_TORUS -> bounds.half.set(radius, detail / 2, radius);
      case CAPSULE -> bounds.half.set(radius, Math.max(radius, size.y), radius);
      case ROUNDED_CONE -> bounds.half.set(Math.max(radius, size.z)).y = size.y;
      case SPHERE, TETRAHEDRON, OCTAHEDRON, ICOSAHEDRON, JULIA, POLYHEDRON ->
          bounds.half.set(radius);
      case PLANE -> {
        bounds.half.set(BoundingBox.ENDLESS);
        bounds.centre.y = -BoundingBox.ENDLESS;
      }
      default -> bounds.half.set(radius, size.y, radius);
    }
    if (solid == SolidKind.POLYHEDRON) {
      PolyhedronPlanes.cut(planes, (int) more.x, (float) more.y, radius);
    }
  }

  @Override
  double undeformed(double x, double y, double z) {
    return SolidDistances.to(this, x, y, z);
  }

  @Override
  public double depth() {
    double least =
        solid.isConvex() && !isDeformed()
            ? bounds.half.get(bounds.half.minComponent())
            : size.get(size.minComponent());
    return switch (solid) {
      case TORUS, CAPPED_TORUS, BOX_FRAME, GYROID -> detail / 2;
      case JULIA, CUSTOM -> THIN * least;
      case CONE, PYRAMID, TETRAHEDRON, TRIANGULAR_PRISM, OCTAHEDRON -> least / 3;
      default -> least;
    };
  }

  @Override
  public boolean hasCpuDistance() {
    return solid != SolidKind.CUSTOM;
  }

  @Override
  public int rows() {
    return planes.length / 4;
  }

  @Override
  public void putRows(FloatBuffer into) {
    for (double value : planes) {
      into.put((float) value);
    }
  }

  @Override
  void putShape(FloatBuffer into) {
    Vec4Writer.put(into, size, detail);
    Vec4Writer.put(into, more.x, more.y, more.z, more.w);
  }
}
